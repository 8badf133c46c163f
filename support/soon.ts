/**
 * How a test waits for a condition. It polls in real time, also under `TestClock`, and gives up only on a hang.
 */
import { Effect, Exit } from "effect"
import { setTimeout } from "node:timers/promises"
import { expect } from "vitest"

const PATIENCE = 40_000

/** Waits until an expectation holds, in a test that is written with promises. */
export const soon = <A>(read: () => Promise<A> | A): ReturnType<typeof expect.poll<A>> =>
  expect.poll(read, { timeout: PATIENCE })

/** Runs an effect or a function until it succeeds and `check` stops throwing, and gives its result. */
export const eventually = <A, E = never, R = never>(
  probe: Effect.Effect<A, E, R> | (() => Promise<A> | A),
  check: (value: A) => unknown = () => {}
): Effect.Effect<A, E, R> =>
  Effect.gen(function* () {
    const read: Effect.Effect<A, E, R> = Effect.isEffect(probe) ? probe : Effect.promise(async () => probe())
    const attempt = Effect.tap(read, (value) => Effect.sync(() => check(value)))
    const giveUp = Date.now() + PATIENCE
    while (true) {
      const exit = yield* Effect.exit(attempt)
      if (Exit.isSuccess(exit) || Date.now() > giveUp) return yield* exit
      yield* Effect.promise(() => setTimeout(5))
    }
  })

/** Waits until the function gives something truthy, and gives that. */
export const until = <A>(read: () => Promise<A> | A): Effect.Effect<NonNullable<A>> =>
  eventually(read, (value) => expect(value, String(read)).toBeTruthy()) as Effect.Effect<NonNullable<A>>

/** `eventually`, as a promise. */
export const waitFor = <A>(check: () => Promise<A> | A): Promise<A> => Effect.runPromise(eventually(check))
