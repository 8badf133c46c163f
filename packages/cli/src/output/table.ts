/**
 * Lays out a table: within the width of a terminal, or whole and with tabs for a pipe.
 */
import { printable } from "@effect-inflight/core/adapter"
import { displayWidth } from "effect/cli/CliOutput"
import { cut } from "../admin.js"

/** A `name` is never shortened, since the next command needs it whole. */
export type Kind = "text" | "name" | "figure"

export type Column<Row> = readonly [title: string, kind: Kind, cell: (row: Row) => string | number | undefined]

export interface Table {
  /** The least needed come last, and are the first that a narrow terminal loses. */
  readonly columns: ReadonlyArray<{ readonly title: string; readonly kind: Kind }>
  readonly rows: ReadonlyArray<ReadonlyArray<string>>
}

export const table = <Row>(rows: ReadonlyArray<Row>, columns: ReadonlyArray<Column<Row>>): Table => ({
  columns: columns.map(([title, kind]) => ({ title: printable(title), kind })),
  rows: rows.map((row) => columns.map(([, , cell]) => printable(String(cell(row) ?? "-"))))
})

export const withTabs = ({ columns, rows }: Table): Array<string> =>
  [columns.map(({ title }) => title), ...rows].map((cells) => cells.join("\t"))

const GAP = "  "

/** Text is not shortened below this while there is a column to leave out. */
const LEAST_TEXT = 20

const graphemes = new Intl.Segmenter()

export const shorten = (text: string, width: number): string => {
  if (displayWidth(text) <= width) return text
  let [kept, room] = ["", width - 1]
  for (const { segment } of graphemes.segment(text)) {
    if ((room -= displayWidth(segment)) < 0) break
    kept += segment
  }
  return `${kept}…`
}

const spanOf = (widths: ReadonlyArray<number>): number =>
  widths.reduce((sum, width) => sum + width + GAP.length, -GAP.length)

/** `hidden` has the titles of the columns that found no room. */
export const within = (
  { columns, rows }: Table,
  width: number
): { readonly lines: Array<string>; readonly hidden: Array<string> } => {
  // Measuring is slow, and no cell shows more than a line.
  const all = [columns.map(({ title }) => title), ...rows].map((cells) => cells.map((cell) => cut(cell, 2 * width)))
  const shown = columns.map(({ kind }, at) => ({
    kind,
    wants: all.reduce((widest, cells) => Math.max(widest, displayWidth(cells[at] ?? "")), 0)
  }))
  const widthsUnder = (most: number): Array<number> =>
    shown.map(({ kind, wants }) => (kind === "text" ? Math.min(wants, most) : wants))
  while (shown.length > 1 && spanOf(widthsUnder(LEAST_TEXT)) > width) shown.pop()
  let most = width
  while (most > 1 && spanOf(widthsUnder(most)) > width) most--

  const widths = widthsUnder(most)
  const lay = (cells: ReadonlyArray<string>): string =>
    widths
      .map((room, at) => {
        const text = shorten(cells[at] ?? "", room)
        const space = " ".repeat(room - displayWidth(text))
        return shown[at]?.kind === "figure" ? space + text : text + space
      })
      .join(GAP)
      .trimEnd()
  return { lines: all.map(lay), hidden: columns.slice(shown.length).map(({ title }) => title) }
}
