import type { Cancelled, TimeoutError } from "@effect-inflight/core"
import * as Schema from "effect/Schema"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { cancelReasons, decode, encode, type EncodedError, isStop, timeoutReasons } from "./errors.js"

const call = { transactionId: Schema.Int, elapsed: Schema.Finite.check(Schema.isGreaterThanOrEqualTo(0)) }

/** `TimeoutError` and `Cancelled`, for the `error` of an RPC whose handler makes calls of its own. */
export const Errors: Schema.Codec<TimeoutError | Cancelled, EncodedError> = Schema.Union([
  Schema.TaggedStruct("TimeoutError", { ...call, reason: Schema.Literals(timeoutReasons) }),
  Schema.TaggedStruct("Cancelled", { ...call, reason: Schema.Literals(cancelReasons), started: Schema.Boolean })
]).pipe(Schema.decodeTo(Schema.declare(isStop), SchemaTransformation.transform({ decode, encode })))
