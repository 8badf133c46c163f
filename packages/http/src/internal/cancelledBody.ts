import { type Cancelled, Errors, Transaction } from "@effect-inflight/core"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"

/** `started` speaks of the handler: a child that never started does not make the whole request safe to repeat. */
export const cancelledBody = (error: Cancelled, started: boolean): Errors.EncodedCancelled => ({
  ...Errors.encode(error),
  started
})

/** Inside a request's call the handler has run, even if the child that was cancelled never did. */
export const cancelledBodyHere = (error: Cancelled): Effect.Effect<Errors.EncodedCancelled> =>
  Effect.map(Transaction.current, (request) => cancelledBody(error, error.started || Option.isSome(request)))
