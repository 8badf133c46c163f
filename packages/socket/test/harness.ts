import { type LayerOptions, type Service, TransactionService } from "@effect-inflight/core"
import { SocketService } from "@effect-inflight/socket"
import { expect, it } from "@effect/vitest"
import { Cause, Effect, Fiber, Logger, Schedule, Schema, TestClock } from "effect"
import { fileURLToPath } from "node:url"
import { until } from "../../../support/soon.js"

interface Context {
  transactions: Service
  /** What has been logged so far, with its annotations. */
  logs: Array<string>
}

/** A test on real sockets under `TestClock`, so that nothing times out unless the test moves the clock. */
export const test = (title: string, body: (context: Context) => Generator<any, void, any>, options?: LayerOptions) =>
  it.scoped(title, () =>
    Effect.gen(function* () {
      const logs: Array<string> = []
      const logger = Logger.map(Logger.logfmtLogger, (line) => line.includes("TestClock") || logs.push(line))
      const transactions = yield* TransactionService.make(options)
      yield* Effect.gen(() => body({ transactions, logs })).pipe(
        Effect.scoped,
        Effect.provideService(TransactionService, transactions),
        Effect.provide(Logger.replace(Logger.defaultLogger, logger))
      ) as Effect.Effect<void>
      expect(yield* transactions.list()).toEqual([])
    })
  )

export { until }

/** Gives the sockets some real time, before a check that something has not happened. */
export const pause = Effect.promise(() => new Promise((resolve) => setTimeout(resolve, 50)))

/** Moves the clock in steps until the check holds, for a timer that is set at a moment which the test cannot see. */
export const advanceUntil = (step: number, check: () => unknown) =>
  Effect.gen(function* () {
    while (!check()) yield* Effect.andThen(TestClock.adjust(step), pause)
  })

export const program = (name: string) => fileURLToPath(new URL(`programs/${name}`, import.meta.url))

export const anything = { response: Schema.Unknown }

/** A service for the peer, which by default connects again without a delay. */
export const serviceFor = (peer: { options: object }, options: Partial<SocketService.Options<any>> = {}) =>
  SocketService.make({
    name: "peer",
    reconnect: Schedule.forever,
    ...peer.options,
    ...options
  } as SocketService.Options)

/** Starts a caller in the background, and lets it run until it waits. */
export const caller = <A, E, R>(effect: Effect.Effect<A, E, R>) =>
  Effect.gen(function* () {
    let done = false
    const fiber = yield* Effect.forkDaemon(
      Effect.ensuring(
        effect,
        Effect.sync(() => (done = true))
      )
    )
    yield* Effect.promise(() => new Promise((resolve) => setImmediate(() => setImmediate(resolve))))
    return {
      isDone: () => done,
      value: Fiber.join(fiber),
      error: Effect.flip(Fiber.join(fiber)) as Effect.Effect<any>,
      interrupt: Fiber.interrupt(fiber)
    }
  })

/** The defect that the effect must die with, as text. */
export const defectOf = <R>(effect: Effect.Effect<unknown, unknown, R>) =>
  effect.pipe(
    Effect.match({ onFailure: () => {}, onSuccess: () => {} }),
    Effect.sandbox,
    Effect.flip,
    Effect.map((cause) => String(Cause.squash(cause)))
  )

export const lost = (details: object, started = true) => ({
  _tag: "Cancelled",
  reason: "ConnectionLost",
  started,
  details
})
