import { Errors } from "@effect-inflight/core"
import type * as Rpc from "@effect/rpc/Rpc"
import * as RpcSchema from "@effect/rpc/RpcSchema"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"

/** Every schema that an RPC's failure may be encoded with. */
export const errorSchemasOf = (rpc: Rpc.AnyWithProps): ReadonlyArray<Schema.Schema<unknown>> =>
  [
    rpc.errorSchema,
    ...Option.toArray(RpcSchema.getStreamSchemas(rpc.successSchema.ast)).map((stream) => stream.failure),
    ...[...rpc.middlewares].map((middleware) => middleware.failure)
  ] as ReadonlyArray<unknown> as ReadonlyArray<Schema.Schema<unknown>>

export const ErrorText = Schema.parseJson(Errors.Wire)

const decodeJson = Schema.decodeUnknownOption(Schema.parseJson(Schema.Union(Errors.Wire, ErrorText)))

/** Whether a value is the JSON of one of our errors, or of its text. */
export const isJsonOfError = (value: unknown): value is string => Option.isSome(decodeJson(value))
