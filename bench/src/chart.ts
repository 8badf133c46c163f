import { US } from "./contenders.js"
import type { Measure } from "./measure.js"
import { figure, type Result } from "./rounds.js"

const [PANEL_WIDTH, PANEL_HEIGHT, NAMES, BARS, ROW] = [460, 205, 200, 180, 22]

const panel = ([{ title, unit }, results]: readonly [Measure, ReadonlyArray<Result>], index: number): string => {
  const scale = BARS / Math.max(...results.map(({ median }) => median))
  const rows = results.map(({ contender, median }, row) => {
    const [y, width] = [40 + row * ROW, Math.round(median * scale)]
    return (
      `<text x="${NAMES - 8}" y="${y + 12}" text-anchor="end">${contender}</text>` +
      `<rect x="${NAMES}" y="${y}" width="${width}" height="15" fill="${contender === US ? "#2563d9" : "#aab2c0"}"/>` +
      `<text x="${NAMES + width + 6}" y="${y + 12}">${figure(median)} ${unit}</text>`
    )
  })
  return `<g transform="translate(${(index % 2) * PANEL_WIDTH} ${Math.floor(index / 2) * PANEL_HEIGHT})">
<text x="16" y="26" font-size="14" font-weight="600">${title}</text>
${rows.join("\n")}
</g>`
}

/** Bar charts of the medians, two to a row, as SVG. */
export const chart = (panels: ReadonlyArray<readonly [Measure, ReadonlyArray<Result>]>): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${2 * PANEL_WIDTH}" height="${Math.ceil(panels.length / 2) * PANEL_HEIGHT}" font-family="system-ui, sans-serif" font-size="12" fill="#1a1f29">
<rect width="100%" height="100%" fill="#fff"/>
${panels.map(panel).join("\n")}
</svg>
`
