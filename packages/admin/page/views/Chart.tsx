import type { JSX } from "preact"
import { count } from "../model/format.js"
import type { Sample } from "../model/history.js"

interface Props {
  readonly title: string
  readonly samples: ReadonlyArray<Sample>
  /** The class of each layer, from the bottom up. */
  readonly series: ReadonlyArray<string>
  readonly values: (sample: Sample) => ReadonlyArray<number>
}

/** A longer time between two answers is left blank. */
const GAP = 10_000

const sum = (values: ReadonlyArray<number>): number => values.reduce((a, b) => a + b, 0)

/** Stacked bars, in whole minutes from when the page was opened. */
export const Chart = ({ samples, series, title, values }: Props): JSX.Element => {
  const end = samples.at(-1)?.to ?? 0
  const minutes = Math.max(1, Math.ceil((end - (samples[0]?.from ?? 0)) / 60_000))
  const drawn = samples.filter(({ from, to }) => to - from < GAP)
  const peak = Math.ceil(Math.max(0, ...drawn.map((sample) => sum(values(sample)))))
  const x = (time: number): number => 1 - (end - time) / (minutes * 60_000)
  const y = (sample: Sample, layers: number): number => 1 - sum(values(sample).slice(0, layers)) / (peak || 1)
  const bar = (sample: Sample, layer: number): string =>
    `M${x(sample.from)} ${y(sample, layer)}H${x(sample.to)}V${y(sample, layer + 1)}H${x(sample.from)}Z`
  return (
    <figure>
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        {series.map((name, layer) => (
          <path key={name} class={name} d={drawn.map((sample) => bar(sample, layer)).join("")} />
        ))}
      </svg>
      <figcaption>
        <span>
          {title}, last {minutes} min
        </span>
        <span>peak {count(peak)}</span>
      </figcaption>
    </figure>
  )
}
