/**
 * Gets our two errors past an RPC whose own error schema would take them, such as `Struct({ message })` or `Unknown`.
 *
 * Effect tries the RPC's schema before a middleware's, and a middleware cannot change that order. So the server fails
 * with JSON text. A schema for anything sends that text itself. A schema for objects lets it pass on to ours, which
 * sends what the text holds. The tracked client tries both forms before the RPC's schema.
 */
import { Errors } from "@effect-inflight/core"
import { type Codec, transform, union } from "@effect-inflight/core/adapter"
import type * as Rpc from "@effect/rpc/Rpc"
import * as Schema from "effect/Schema"
import type { Stop } from "../server/stop.js"
import { errorSchemasOf, ErrorText, isJsonOfError } from "./schemas.js"

/** The schemas are of any type, and only their order matters here. */
const firstOf = (...schemas: ReadonlyArray<unknown>): Codec<Stop, Errors.Encoded> =>
  union(...(schemas as ReadonlyArray<Codec<unknown>>)) as Codec<Stop, Errors.Encoded>

const takes = (rpc: Rpc.AnyWithProps, value: unknown): boolean =>
  errorSchemasOf(rpc).some((schema) => (schema as unknown) !== Sent && Schema.is(schema)(value))

/** A schema that takes a mere likeness of the error does not know the error itself, as `Errors.Wire` does. */
const swallows = (rpc: Rpc.AnyWithProps, _tag: Stop["_tag"]): boolean =>
  takes(rpc, Object.assign(new Error(_tag), { _tag }))

/** What the server fails with, so that the error arrives as itself. */
export const toSend = (rpc: Rpc.AnyWithProps, error: Stop): Stop | string => {
  if (!swallows(rpc, error._tag)) return error
  const encoded = Errors.encode(error)
  const text = JSON.stringify(encoded)
  // Effect 4 shows the RPC's schema what ours has encoded, too. One that would take that must be sent the text.
  return takes(rpc, encoded) && !takes(rpc, text) ? JSON.stringify(text) : text
}

/** The middleware's schema. It sends errors and what `toSend` makes of them, and decodes only errors. */
export const Sent: Codec<Stop, Errors.Encoded> = firstOf(
  Errors.Wire,
  ErrorText,
  transform<string, Errors.Encoded | string, Errors.Encoded | string>(
    union(Errors.EncodedTimeout, Errors.EncodedCancelled, Schema.String),
    Schema.declare(isJsonOfError),
    { decode: (sent) => JSON.stringify(sent), encode: (json) => JSON.parse(json) as Errors.Encoded | string }
  )
)

/** The RPC as a client must know it. */
export const withOurErrorsFirst = (rpc: Rpc.AnyWithProps): Rpc.Any =>
  swallows(rpc, "TimeoutError") || swallows(rpc, "Cancelled")
    ? (rpc as unknown as Rpc.Rpc<string>).setError(firstOf(Errors.Wire, ErrorText, rpc.errorSchema))
    : (rpc as unknown as Rpc.Any)
