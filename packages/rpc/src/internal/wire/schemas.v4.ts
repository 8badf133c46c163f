import { Errors } from "@effect-inflight/core"
import * as Option from "effect/Option"
import type * as Rpc from "effect/rpc/Rpc"
import * as RpcSchema from "effect/rpc/RpcSchema"
import * as Schema from "effect/Schema"

/** Every schema that an RPC's failure may be encoded with. */
export const errorSchemasOf = (rpc: Rpc.AnyWithProps): ReadonlyArray<Schema.Top> => [
  rpc.errorSchema,
  ...(RpcSchema.isStreamSchema(rpc.successSchema) ? [rpc.successSchema.error] : []),
  ...[...rpc.middlewares].map((middleware) => middleware.error)
]

export const ErrorText = Schema.fromJsonString(Errors.Wire)

const decodeJson = Schema.decodeUnknownOption(Schema.fromJsonString(Schema.Union([Errors.Wire, ErrorText])))

/** Whether a value is the JSON of one of our errors, or of its text. */
export const isJsonOfError = (value: unknown): value is string => Option.isSome(decodeJson(value))
