import { Errors } from "@effect-inflight/core"
import type * as Rpc from "@effect/rpc/Rpc"
import * as RpcSchema from "@effect/rpc/RpcSchema"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type { Stop } from "../server/stop.js"

/** Every schema that an RPC's failure may be encoded with. */
export const errorSchemasOf = (rpc: Rpc.AnyWithProps): ReadonlyArray<Schema.Schema<unknown>> =>
  [
    rpc.errorSchema,
    ...Option.toArray(RpcSchema.getStreamSchemas(rpc.successSchema.ast)).map((stream) => stream.failure),
    ...[...rpc.middlewares].map((middleware) => middleware.failure)
  ] as ReadonlyArray<unknown> as ReadonlyArray<Schema.Schema<unknown>>

export const parseError: (text: unknown) => Option.Option<Stop> = Schema.decodeUnknownOption(
  Schema.parseJson(Errors.Wire)
)

/** A client of Effect 3 shows an error that it has decoded to the RPC's schema once more. */
export const withFirstError = (rpc: Rpc.AnyWithProps, first: typeof Errors.Wire): unknown =>
  (rpc as unknown as Rpc.Rpc<string>).setError(Schema.Union(first, rpc.errorSchema))
