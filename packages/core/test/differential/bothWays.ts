import { type LayerOptions, TransactionService } from "@effect-inflight/core"
import { expect, it, vi } from "@effect/vitest"
import { Cause, Effect, Fiber, TestClock } from "effect"
import { monotonicNanos, realClock } from "../../src/internal/effect/time.js"

/** Puts a time limit on an effect. A program gets `Effect.timeout` in one run, and a tracked call in another. */
export type Limit = (effect: Effect.Effect<any, any, any>, millis: number) => Effect.Effect<any, any, any>

export type Program = (limit: Limit) => Generator<any, unknown, any>

const plain: Limit = (effect, millis) => Effect.timeout(effect, millis)
const tracked: Limit = (effect, timeout) => TransactionService.run(effect, { timeout })

const HOUR = 3_600_000

const observing: LayerOptions = { openSpans: true, maxInFlight: 10_000 }

const ways: Array<[name: string, limit: Limit, around: Limit | undefined, options?: LayerOptions]> = [
  ["plain", plain, undefined],
  ["plain, inside a timeout", plain, plain],
  ["plain, inside a call", plain, tracked],
  ["tracked", tracked, undefined],
  ["tracked, inside a timeout", tracked, plain],
  ["tracked, inside a call", tracked, tracked],
  ["tracked, inside a call, with openSpans", tracked, tracked, observing]
]

/** Runs the program in each way, with a service of its own each time, and expects the same of all. */
export const inEveryWay = (
  program: Program,
  expected: unknown,
  drive: (run: Effect.Effect<unknown, unknown>) => Effect.Effect<unknown, unknown>
) =>
  Effect.forEach(ways, ([name, limit, around, options]) => {
    const body = Effect.scoped(Effect.gen(() => program(limit)))
    const run = Effect.provide(around ? around(body, HOUR) : body, TransactionService.layer(options))
    return Effect.map(drive(run as Effect.Effect<unknown>), (result) => expect(result, name).toEqual(expected))
  })

const onFakeTimers = (run: Effect.Effect<unknown, unknown>) =>
  Effect.promise(async () => {
    const monotonic = vi.spyOn(process.hrtime, "bigint").mockReturnValue(0n)
    // Effect 3 adds an origin that differs in each process, and some origins round a limit up by a millisecond.
    const origin = monotonicNanos(realClock)
    monotonic.mockImplementation(() => BigInt(Date.now()) * 1_000_000n - origin)
    vi.useFakeTimers({ now: 0, toFake: ["setTimeout", "clearTimeout", "Date"] })
    try {
      const fiber = Effect.runFork(run)
      await vi.advanceTimersByTimeAsync(60_000)
      return fiber
    } finally {
      vi.useRealTimers()
      monotonic.mockRestore()
    }
  }).pipe(Effect.flatMap(Fiber.join))

/** A program that takes less than a minute. It runs on `TestClock`, and on Effect's own clock with fake timers. */
export const same = (title: string, program: Program, expected: unknown) => {
  it.effect(title, () =>
    inEveryWay(program, expected, (run) =>
      Effect.flatMap(Effect.fork(run), (fiber) => Effect.zipRight(TestClock.adjust(60_000), Fiber.join(fiber)))
    )
  )
  it.live(`${title}, with fake timers`, () => inEveryWay(program, expected, onFakeTimers))
}

/** A program for what only real timers show. */
export const sameLive = (title: string, program: Program, expected: unknown) =>
  it.live(title, () => inEveryWay(program, expected, (run) => run))

/** The value, the error, or "timeout" for whatever Effect knows as one. */
export const outcome = (effect: Effect.Effect<any, any, any>) =>
  Effect.catchAllCause(effect, (cause) => {
    const error = Cause.squash(cause)
    return Effect.succeed(
      Cause.isInterruptedOnly(cause) ? "interrupted" : Cause.isTimeoutException(error) ? "timeout" : error
    )
  })

export const after = <A>(millis: number, value: A) => Effect.as(Effect.sleep(millis), value)

export const diary = () => {
  const notes: Array<unknown> = []
  return { notes, note: (text: unknown) => Effect.sync(() => void notes.push(text)) }
}
