import { Errors } from "@effect-inflight/core"
import type * as Option from "effect/Option"
import type * as Rpc from "effect/rpc/Rpc"
import * as RpcSchema from "effect/rpc/RpcSchema"
import * as Schema from "effect/Schema"
import type { Stop } from "../server/stop.js"

/** Every schema that an RPC's failure may be encoded with. */
export const errorSchemasOf = (rpc: Rpc.AnyWithProps): ReadonlyArray<Schema.Top> => [
  rpc.errorSchema,
  ...(RpcSchema.isStreamSchema(rpc.successSchema) ? [rpc.successSchema.error] : []),
  ...[...rpc.middlewares].map((middleware) => middleware.error)
]

export const parseError: (text: unknown) => Option.Option<Stop> = Schema.decodeUnknownOption(
  Schema.fromJsonString(Errors.Wire)
)

/** A client of Effect 4 needs no help, and in the binary form its schema must be the server's. */
export const withFirstError: (rpc: Rpc.AnyWithProps, first: typeof Errors.Wire) => unknown = (rpc) => rpc
