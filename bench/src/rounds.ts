import { Effect } from "effect"
import { startChild } from "./child.js"
import { type Measure, quantile } from "./measure.js"

export interface Result {
  readonly contender: string
  readonly median: number
  readonly least: number
  readonly most: number
  /** The median of the ratios to the baseline, each taken within one round. */
  readonly ratio: number
}

/** Each contender has a process, and one runs at a time. The order turns with each round, and the first only warms up. */
export const runRounds = (name: string, measure: Measure): Effect.Effect<Array<Result>> =>
  Effect.gen(function* () {
    const entrants = yield* Effect.forEach(measure.contenders, (contender) =>
      Effect.map(startChild("contender", name, contender), ({ ask }) => ({
        contender,
        ask,
        values: [] as Array<number>
      }))
    )
    for (let round = 0; round <= measure.rounds; round++) {
      const first = round % entrants.length
      for (const { ask, values } of [...entrants.slice(first), ...entrants.slice(0, first)]) {
        const value = yield* ask<number>("round")
        if (round > 0) values.push(value)
      }
    }
    const baseline = entrants.find(({ contender }) => contender === measure.baseline)?.values ?? []
    return entrants.map(({ contender, values }) => ({
      contender,
      median: quantile(values, 0.5),
      least: Math.min(...values),
      most: Math.max(...values),
      ratio: quantile(
        values.map((value, round) => value / (baseline[round] ?? NaN)),
        0.5
      )
    }))
  }).pipe(Effect.scoped)

export const figure = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 })
