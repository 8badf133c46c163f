import { fields, notification, read, request, withToken } from "./internal/jsonRpc.js"
import type { Protocol } from "./Protocol.js"

const plain: Protocol = {
  request: ({ id, method, params }) => ({ message: request(id, method, params) }),
  notification,
  read: read({}),
  // No server has this method, so it answers with a fault and does no work.
  ping: (id) => request(id, "$/ping", undefined)
}

const lsp: Protocol = {
  ...plain,
  request: withToken({
    get: (params) => params.workDoneToken,
    set: (params, workDoneToken) => ({ ...params, workDoneToken })
  }),
  read: read({ progress: { method: "$/progress", field: "token" } }),
  cancel: (id) => notification("$/cancelRequest", { id })
}

const mcp: Protocol = {
  request: withToken({
    get: (params) => fields(params._meta)?.progressToken,
    set: (params, progressToken) => ({ ...params, _meta: { ...fields(params._meta), progressToken } })
  }),
  notification,
  read: read({ progress: { method: "notifications/progress", field: "progressToken" }, ping: "ping" }),
  // MCP forbids a cancel of its handshake.
  cancel: (requestId, method) =>
    method === "initialize" ? undefined : notification("notifications/cancelled", { requestId }),
  ping: (id) => request(id, "ping", undefined)
}

/** JSON-RPC 2.0 and two protocols that are built on it. A request from the peer is answered "Method not found". */
export const JsonRpc: {
  /** It has no way to cancel a request or to report progress. */
  readonly plain: Protocol
  /** The Language Server Protocol: `$/cancelRequest`, and `$/progress` for a `workDoneToken`. */
  readonly lsp: Protocol
  /** The Model Context Protocol: `notifications/cancelled`, `notifications/progress`, and `ping` in both directions. */
  readonly mcp: Protocol
} = { plain, lsp, mcp }
