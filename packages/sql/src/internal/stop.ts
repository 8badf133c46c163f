/**
 * Stopping a query in the server. Its connection stays ours until both the query and the cancel have ended, and is closed
 * unless the server confirmed the cancel. That is why a cancel can never hit a later query.
 */
import { inRealTime } from "@effect-inflight/core/adapter"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Option from "effect/Option"
import type { Control } from "./drivers/session.js"
import { apart } from "./effect/portable.js"

/** A query that ends within this time costs neither a cancel nor its connection. */
const GRACE_MILLIS = 10
const FIRST_REPEAT_MILLIS = 100
const GIVE_UP_MILLIS = 5000

/** `Finished` is a query that ended by itself before any cancel was sent. */
export type Stopped = "Finished" | "Confirmed" | "Closed"

type Query = Fiber.Fiber<unknown, unknown>

/** A server ignores a cancel that comes before the query does, so it is repeated. */
const cancelUntilEnded = (control: Control, query: Query, wait: number): Effect.Effect<Exit.Exit<unknown, unknown>> =>
  Effect.flatMap(
    Effect.andThen(control.cancel, Effect.timeoutOption(Fiber.await(query), wait)),
    Option.match({ onSome: Effect.succeed, onNone: () => cancelUntilEnded(control, query, wait * 2) })
  )

/**
 * Stops what the fiber waits for. The caller is usually interrupted already, so the timeouts run in another fiber. Without
 * `reusable` the connection is closed even after a confirmed cancel.
 */
export const stop = (control: Control, query: Query, reusable: boolean): Effect.Effect<Stopped> =>
  Effect.gen(function* () {
    if (Option.isSome(yield* Effect.timeoutOption(Fiber.await(query), GRACE_MILLIS))) return "Finished" as const
    const end = yield* Effect.timeoutOption(cancelUntilEnded(control, query, FIRST_REPEAT_MILLIS), GIVE_UP_MILLIS)
    const confirmed = Option.exists(end, (exit) => Exit.isFailure(exit) && control.confirms(Cause.squash(exit.cause)))
    if (confirmed && reusable) return "Confirmed" as const
    yield* control.close(query)
    return "Closed" as const
  }).pipe(inRealTime, apart, Effect.flatMap(Fiber.await), Effect.flatten)
