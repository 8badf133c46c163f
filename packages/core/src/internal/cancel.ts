import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Call, Verdict } from "./call.js"
import { isSynchronous, withCaller } from "./fiber.js"
import type { Lifecycle } from "./lifecycle.js"
import { realClock } from "./time.js"

/**
 * Lets the finalizers that do not wait run. Interruption passes from fiber to fiber in microtasks: most work ends in
 * the first, and all of them have run before the next turn of the event loop.
 */
const letFinalizersRun = (calls: ReadonlyArray<Call>): Effect.Effect<void> =>
  Effect.zipRight(
    Effect.yieldNow(),
    withCaller((caller) =>
      isSynchronous(caller) || calls.every((call) => call.state === "ended")
        ? Effect.void
        : realClock.sleep(Duration.zero)
    )
  )

/** Settles the calls that `pick` names, and counts them with their children. */
export const cancel = (
  lifecycle: Lifecycle,
  verdict: Verdict,
  pick: (calls: ReadonlyMap<number, Call>) => Iterable<Call>
): Effect.Effect<number> =>
  Effect.flatMap(
    lifecycle.registry.with((calls) => lifecycle.settle(pick(calls), verdict)),
    (reached) => (reached.length === 0 ? Effect.succeed(0) : Effect.as(letFinalizersRun(reached), reached.length))
  )

export const everyCall = (calls: ReadonlyMap<number, Call>): Iterable<Call> => calls.values()
