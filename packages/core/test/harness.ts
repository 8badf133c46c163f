import { type LayerOptions, type Outcome, type Service, TransactionService } from "@effect-inflight/core"
import { expect, it } from "@effect/vitest"
import { Cause, Clock, Duration, Effect, Exit, Fiber, Logger, Option, TestClock } from "effect"
import { major } from "../../../support/major.js"

/** A test with a service of its own, under `TestClock`, that must leave nothing running or stopping. */
export const test = (title: string, body: (service: Service) => Generator<any, void, any>, options?: LayerOptions) =>
  it.scoped(title, () =>
    Effect.gen(function* () {
      const service = yield* TransactionService.make(options)
      yield* Effect.provideService(
        Effect.gen(() => body(service)),
        TransactionService,
        service
      ) as Effect.Effect<void>
      yield* idle
      expect(yield* service.stats).toMatchObject({ running: 0, stopping: 0 })
    })
  )

/** Lets every fiber run until it waits, without moving the clock. */
export const idle = TestClock.adjust(0)

/** Forks a caller that notes when it resumed, and lets it run until it waits. */
export const caller = <A, E, R>(effect: Effect.Effect<A, E, R>) =>
  Effect.gen(function* () {
    let at: number | undefined
    const fiber = yield* Effect.forkDaemon(
      Effect.ensuring(
        effect,
        Effect.map(Clock.currentTimeMillis, (now) => (at = now))
      )
    )
    yield* idle
    return {
      fiber,
      resumedAt: () => at,
      value: Fiber.join(fiber),
      error: Effect.flip(Fiber.join(fiber)) as Effect.Effect<any>
    }
  })

export const nameOf = (outcome: Outcome<unknown, unknown>) =>
  "error" in outcome ? `${outcome._tag}:${outcome.error.reason}` : outcome._tag

/** Collects outcomes: spread `options` into a call's. */
export const recorder = () => {
  const outcomes: Array<Outcome<any, any>> = []
  return {
    outcomes,
    names: () => outcomes.map(nameOf),
    options: { onOutcome: (outcome: Outcome<any, any>) => Effect.sync(() => outcomes.push(outcome)) }
  }
}

export const logs = () => {
  const lines: Array<string> = []
  const logger = Logger.map(Logger.logfmtLogger, (line) => void lines.push(line))
  return { lines, capture: Effect.provide(Logger.replace(Logger.defaultLogger, logger)) }
}

/** The message of the `IllegalArgumentException` that the effect must die with. */
export const illegalArgument = <R>(effect: Effect.Effect<unknown, unknown, R>) =>
  Effect.map(Effect.exit(effect), (exit) => {
    const defect = Exit.isFailure(exit) ? Option.getOrUndefined(Cause.dieOption(exit.cause)) : undefined
    expect(Cause.isIllegalArgumentException(defect)).toBe(true)
    return (defect as Error).message
  })

/** A clock like `clock`, but with another `sleep`, another date or another monotonic time, in milliseconds. */
export const altered = (
  clock: any,
  {
    date = (now) => now,
    monotonic = (now) => now,
    sleep = (time) => clock.sleep(time)
  }: Record<string, (input: any) => any>
): Clock.Clock => {
  const [millis, nanos] =
    major === 3
      ? ["unsafeCurrentTimeMillis", "unsafeCurrentTimeNanos"]
      : ["currentTimeMillisUnsafe", "monotonicTimeNanosUnsafe"]
  return Object.assign(Object.create(clock), {
    sleep,
    [millis]: () => date(clock[millis]()),
    [nanos]: () => BigInt(Math.round(monotonic(Number(clock[nanos]()) / 1e6) * 1e6))
  })
}

/** Work that never ends by itself, with a finalizer that takes this long. */
export const slowToStop = (millis: number) => Effect.onInterrupt(Effect.never, () => Effect.sleep(millis))

/** A row of timings, with numbers for its durations. */
export const inMillis = (timing: object) =>
  Object.fromEntries(
    Object.entries(timing).map(([key, value]) => [key, Duration.isDuration(value) ? Duration.toMillis(value) : value])
  )
