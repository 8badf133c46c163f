import { type Envelope, RemoteError } from "@effect-inflight/http"
import { Effect, Schema } from "effect"

const jsonrpc = Schema.Literal("2.0")
const Fault = Schema.Struct({ code: Schema.Int, message: Schema.String, data: Schema.optional(Schema.Unknown) })

const replyTo = (id: number) =>
  Schema.Union(
    // A server that could not read the request's id answers its fault with the id null.
    Schema.Struct({ jsonrpc, id: Schema.Literal(id, null), error: Fault }),
    Schema.Struct({ jsonrpc, id: Schema.Literal(id), result: Schema.NullOr(Schema.Struct({})) })
  )

/** JSON-RPC 2.0: the call's path is the method, and its id is the request's. A reply with another id is a `ParseError`. */
export const jsonRpc: Envelope = {
  wrap: (params, { path, transaction }) =>
    Effect.succeed({ path: "", body: { jsonrpc: "2.0", id: transaction.id, method: path, params } }),
  unwrap: (body, { transaction }) =>
    Effect.flatMap(Schema.decodeUnknown(replyTo(transaction.id))(body), (reply) => {
      if ("result" in reply) return Effect.succeed(reply.result)
      const { code, data, message } = reply.error
      return new RemoteError({
        status: { code: String(code), level: "error", description: message, details: data, type: "JsonRpc" }
      })
    })
}
