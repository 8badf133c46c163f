import { Effect, type Scope } from "effect"

/** One table of the benchmark. */
export interface Measure {
  readonly title: string
  readonly unit: string
  readonly contenders: ReadonlyArray<string>
  /** The contender that the ratios compare with. */
  readonly baseline: string
  readonly rounds: number
  /** How often the rounds are run, each time in new processes. One process can be a tenth faster than its twin. */
  readonly heats?: number
  /** Runs in the contender's own process, and gives the effect that measures one round. */
  readonly prepare: (contender: string) => Effect.Effect<Effect.Effect<number, unknown>, unknown, Scope.Scope>
}

/** Microseconds of processor time, the garbage collector's threads included. */
export const cpuTime = <E>(effect: Effect.Effect<unknown, E>): Effect.Effect<number, E> =>
  Effect.suspend(() => {
    const before = process.cpuUsage()
    return Effect.map(effect, () => {
      const { system, user } = process.cpuUsage(before)
      return system + user
    })
  })

/** Milliseconds by the clock. */
export const wallTime = <E>(effect: Effect.Effect<unknown, E>): Effect.Effect<number, E> =>
  Effect.suspend(() => {
    const before = performance.now()
    return Effect.map(effect, () => performance.now() - before)
  })

/** The bytes of heap that survive a full collection. */
export const liveHeap: Effect.Effect<number> = Effect.sync(() => {
  if (gc === undefined) throw new Error("This needs node --expose-gc")
  gc()
  return process.memoryUsage().heapUsed
})

/** A round that did not do what it claims must not give a figure. */
export const expectCount = (what: string, actual: number, expected: number): Effect.Effect<void> =>
  actual === expected ? Effect.void : Effect.dieMessage(`Expected ${expected} ${what}, but counted ${actual}`)

export const quantile = (values: ArrayLike<number>, share: number): number =>
  Float64Array.from(values).sort()[Math.round((values.length - 1) * share)] ?? NaN
