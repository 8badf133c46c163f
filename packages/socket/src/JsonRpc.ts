import { lsp } from "./internal/jsonRpc/lsp.js"
import { mcp, type McpClient as Client, statelessMcp } from "./internal/jsonRpc/mcp.js"
import { plain } from "./internal/jsonRpc/plain.js"
import type { Protocol } from "./Protocol.js"

/** Types that belong to `JsonRpc`. */
export declare namespace JsonRpc {
  /** The options of `JsonRpc.statelessMcp`. */
  type McpClient = Client
}

/** JSON-RPC 2.0 and the protocols that are built on it. A batch from the peer may hold 100,000 messages. */
export const JsonRpc: {
  /** It has no way to cancel a request or to report progress. */
  readonly plain: Protocol
  /** The Language Server Protocol: `$/cancelRequest`, and `$/progress` for a `workDoneToken`. */
  readonly lsp: Protocol
  /**
   * The Model Context Protocol up to 2025-11-25, which begins with `initialize`: `notifications/cancelled`,
   * `notifications/progress`, and `ping` in both directions.
   */
  readonly mcp: Protocol
  /**
   * The Model Context Protocol of 2026-07-28. It has no handshake and no requests from the server, and each message names
   * the version and the client in its `_meta`. A result that is not final, such as `input_required`, is a `RemoteError`
   * with that code, and with the result as its `details`.
   *
   * @example
   * ```ts
   * import { JsonRpc } from "@effect-inflight/socket/v4"
   *
   * export const protocol = JsonRpc.statelessMcp({ clientInfo: { name: "shop", version: "1.0.0" } })
   * ```
   */
  readonly statelessMcp: (client?: JsonRpc.McpClient) => Protocol
} = { plain, lsp, mcp, statelessMcp }
