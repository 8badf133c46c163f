import type { Answers, Stats } from "@effect-inflight/fleet"

export const outcomes = ["succeeded", "failed", "timedOut", "cancelled"] as const

export type Counter = Exclude<keyof Stats, "draining">

/** The charts reach this far back, in milliseconds. */
const WINDOW = 5 * 60_000

export interface Sample {
  readonly from: number
  readonly to: number
  readonly inFlight: number
  /** For each of `outcomes`, how many there were per second. */
  readonly rates: ReadonlyArray<number>
}

export interface History {
  readonly samples: ReadonlyArray<Sample>
  readonly last?: { readonly stats: Answers<Stats>; readonly at: number }
}

export const total = ({ answers }: Answers<Stats>, key: Counter): number =>
  answers.reduce((sum, { value }) => sum + value[key], 0)

/** Counts are compared instance by instance, so that one which joins or leaves makes no spike. */
export const record = ({ last, samples }: History, stats: Answers<Stats>, at: number): History => {
  if (last === undefined || at <= last.at) return { samples, last: { stats, at } }
  const before = new Map(last.stats.answers.map(({ instance, value }) => [instance, value]))
  const growth = (key: Counter): number =>
    stats.answers.reduce((sum, { instance, value }) => sum + value[key] - (before.get(instance) ?? value)[key], 0)
  const sample = {
    from: last.at,
    to: at,
    inFlight: total(stats, "running") + total(stats, "stopping"),
    rates: outcomes.map((key) => (growth(key) * 1000) / (at - last.at))
  }
  return { samples: [...samples.filter(({ from }) => from > at - WINDOW), sample], last: { stats, at } }
}
