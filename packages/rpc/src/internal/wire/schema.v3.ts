import type { Cancelled, TimeoutError } from "@effect-inflight/core"
import * as Schema from "effect/Schema"
import { cancelReasons, decode, encode, type EncodedError, isStop, timeoutReasons } from "./errors.js"

const call = { transactionId: Schema.Int, elapsed: Schema.NonNegative.pipe(Schema.finite()) }

/** `TimeoutError` and `Cancelled`, for the `error` of an RPC whose handler makes calls of its own. */
export const Errors: Schema.Schema<TimeoutError | Cancelled, EncodedError> = Schema.transform(
  Schema.Union(
    Schema.TaggedStruct("TimeoutError", { ...call, reason: Schema.Literal(...timeoutReasons) }),
    Schema.TaggedStruct("Cancelled", { ...call, reason: Schema.Literal(...cancelReasons), started: Schema.Boolean })
  ),
  Schema.declare(isStop),
  { decode, encode }
)
