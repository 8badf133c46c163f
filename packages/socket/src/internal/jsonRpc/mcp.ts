/** The two generations of the Model Context Protocol. */
import type { Protocol } from "../../Protocol.js"
import { type Fields, fields, isKey } from "./fields.js"
import { read, toOwnId } from "./read.js"
import { answer, notification, request, toParams, withToken } from "./write.js"

/** What a client of the stateless MCP says about itself in each message. */
export interface McpClient {
  readonly clientInfo?: { readonly name: string; readonly version: string; readonly [key: string]: unknown } | undefined
  /** The default is `{}`: none. */
  readonly capabilities?: Readonly<Record<string, unknown>> | undefined
}

const progress = { method: "notifications/progress", field: "progressToken" }
const cancel = { method: "notifications/cancelled", field: "requestId" }

export const mcp: Protocol = {
  request: withToken({
    // A server reports progress only where it is asked to, and any request may ask.
    into: (params, { keepAlive, wantsProgress }) => (wantsProgress || keepAlive ? fields(params ?? {}) : undefined),
    get: (params) => fields(params._meta)?.progressToken,
    set: (params, progressToken) => ({ ...params, _meta: { ...fields(params._meta), progressToken } })
  }),
  notification,
  read: read({ progress, cancel, ping: "ping" }),
  // MCP forbids a cancel of its handshake.
  cancel: (requestId, method) => (method === "initialize" ? undefined : notification(cancel.method, { requestId })),
  ping: (id) => request(id, "ping"),
  // A request that was cancelled gets no answer, and a result is always an object.
  answer: (id, ending) => {
    if (ending._tag === "Stopped" && ending.reason === "Withdrawn") return undefined
    return answer(id, ending._tag === "Result" ? { _tag: "Result", value: ending.value ?? {} } : ending)
  }
}

const unfinished = (id: unknown, code: string, description: string, details: unknown): Protocol.Incoming => ({
  _tag: "Fault",
  id,
  status: { code, level: "error", description, details, type: "Mcp" }
})

export const statelessMcp = ({ capabilities = {}, clientInfo }: McpClient = {}): Protocol => {
  const envelope = {
    "io.modelcontextprotocol/protocolVersion": "2026-07-28",
    "io.modelcontextprotocol/clientCapabilities": capabilities,
    "io.modelcontextprotocol/clientInfo": clientInfo
  }
  // Notifications have it too: a server that speaks both generations takes a bare first message for the older one.
  const withEnvelope = (params: unknown): Fields => {
    const named = fields(toParams(params) ?? {})
    if (named === undefined) throw new Error("MCP takes only an object as params")
    return { ...named, _meta: { ...envelope, ...fields(named._meta) } }
  }
  /** Only an extension that the client has declared may bring a type of its own. */
  const isFinal = (type: unknown): boolean =>
    type === "complete" || (type !== "input_required" && capabilities.extensions !== undefined)

  const reinterpret = (incoming: Protocol.Incoming): ReadonlyArray<Protocol.Incoming> => {
    if (incoming._tag === "Request") return [{ _tag: "Malformed", problem: "this MCP has no requests from a server" }]
    if (incoming._tag === "Result") {
      const type = fields(incoming.value)?.resultType ?? "complete"
      if (isFinal(type)) return [incoming]
      const code = typeof type === "string" ? type : "Unknown"
      return [unfinished(incoming.id, code, "The result is not complete", incoming.value)]
    }
    // Here a server's cancel names a request of ours: it ends a subscription.
    if (incoming._tag !== "Notification" || incoming.method !== cancel.method) return [incoming]
    const id = fields(incoming.params)?.requestId
    if (!isKey(id)) return [incoming]
    return [incoming, unfinished(toOwnId(id), "cancelled", "The server ended the request", incoming.params)]
  }

  const readMessage = read({ progress })
  return {
    request: (call) => mcp.request({ ...call, params: withEnvelope(call.params) }),
    notification: (method, params) => notification(method, withEnvelope(params)),
    read: (message) => readMessage(message).flatMap(reinterpret),
    cancel: (requestId) => notification(cancel.method, withEnvelope({ requestId })),
    // There is no `ping`. Every server must answer this, and it changes nothing.
    ping: (id) => request(id, "server/discover", withEnvelope({}))
  }
}
