/**
 * Gets our two errors past an RPC whose own error schema would take them, such as `Struct({ message })` or `Unknown`.
 *
 * Effect tries the RPC's schema before a middleware's, and a middleware cannot change that order. So the server fails
 * with the error's JSON text. A schema for objects lets that pass on to ours, which sends the usual form, and one for
 * anything sends the text itself, which the tracked client turns back.
 */
import { Errors } from "@effect-inflight/core"
import { type Codec, transform, union } from "@effect-inflight/core/adapter"
import type * as Rpc from "@effect/rpc/Rpc"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type { Stop } from "../server/stop.js"
import { errorSchemasOf, parseError, withFirstError } from "./schemas.js"

/** A schema that takes a mere likeness of the error does not know the error itself, as `Errors.Wire` does. */
const swallows = (rpc: Rpc.AnyWithProps, _tag: Stop["_tag"]): boolean => {
  const likeness = Object.assign(new Error(_tag), { _tag })
  return errorSchemasOf(rpc).some((schema) => Schema.is(schema)(likeness))
}

export const isBroad = (rpc: Rpc.AnyWithProps): boolean => swallows(rpc, "TimeoutError") || swallows(rpc, "Cancelled")

/** What the server fails with, so that the error arrives as itself. */
export const toSend = (rpc: Rpc.AnyWithProps, error: Stop): Stop | string =>
  swallows(rpc, error._tag) ? JSON.stringify(Errors.encode(error)) : error

/** The reverse, for what a request of such an RPC has failed with. */
export const received = (error: unknown): unknown => Option.getOrElse(parseError(error), () => error)

/**
 * `Errors.Wire`, which also sends an error's text. Its encoded side must stay the same: Effect 4's binary form refuses a
 * union whose members it cannot tell apart.
 */
export const Sent = transform<Stop | string, Errors.Encoded, Errors.Encoded>(
  union(Errors.EncodedTimeout, Errors.EncodedCancelled),
  Schema.declare((value): value is Stop | string => Errors.is(value) || Option.isSome(parseError(value))),
  {
    decode: Errors.decode,
    encode: (error) => (typeof error === "string" ? (JSON.parse(error) as Errors.Encoded) : Errors.encode(error))
  }
) as unknown as Codec<Stop, Errors.Encoded>

/** The RPC as a client must know it. */
export const withOurErrorsFirst = (rpc: Rpc.AnyWithProps): Rpc.Any =>
  (isBroad(rpc) ? withFirstError(rpc, Errors.Wire) : rpc) as Rpc.Any
