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
  /** The same for each heat alone. */
  readonly heatRatios: ReadonlyArray<number>
}

/** The value of each contender in one round. */
type Round = Record<string, number>

/** Each contender has a process, and one runs at a time. The order turns with each round, and the first only warms up. */
const runHeat = (name: string, measure: Measure): Effect.Effect<Array<Round>> =>
  Effect.gen(function* () {
    const entrants = yield* Effect.forEach(measure.contenders, (contender) =>
      Effect.map(startChild("contender", name, contender), ({ ask }) => ({ contender, ask }))
    )
    const rounds: Array<Round> = []
    while (rounds.length <= measure.rounds) {
      const first = rounds.length % entrants.length
      const round: Round = {}
      for (const { ask, contender } of [...entrants.slice(first), ...entrants.slice(0, first)]) {
        round[contender] = yield* ask<number>("round")
      }
      rounds.push(round)
    }
    return rounds.slice(1)
  }).pipe(Effect.scoped)

const summarize = (heats: ReadonlyArray<ReadonlyArray<Round>>, contender: string, baseline: string): Result => {
  const values = heats.flat().map((round) => round[contender] ?? NaN)
  const ratioOver = (rounds: ReadonlyArray<Round>): number =>
    quantile(
      rounds.map((round) => (round[contender] ?? NaN) / (round[baseline] ?? NaN)),
      0.5
    )
  return {
    contender,
    median: quantile(values, 0.5),
    least: Math.min(...values),
    most: Math.max(...values),
    ratio: ratioOver(heats.flat()),
    heatRatios: heats.map(ratioOver)
  }
}

export const runRounds = (name: string, measure: Measure): Effect.Effect<Array<Result>> =>
  Effect.map(Effect.all(Array.from({ length: measure.heats ?? 1 }, () => runHeat(name, measure))), (heats) =>
    measure.contenders.map((contender) => summarize(heats, contender, measure.baseline))
  )

export const figure = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 })
