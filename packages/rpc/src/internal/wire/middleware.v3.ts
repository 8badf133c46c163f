import type { Errors } from "@effect-inflight/core"
import * as RpcMiddleware from "@effect/rpc/RpcMiddleware"
import { Sent } from "./broadErrors.js"

const failure: typeof Errors.Wire = Sent

/**
 * For `group.middleware`. It covers the RPCs and the middleware that were added before it, so add it last.
 *
 * @example
 * ```ts
 * import { TrackedRpc } from "@effect-inflight/rpc"
 * import { Rpc, RpcGroup } from "@effect/rpc"
 *
 * export const Prices = RpcGroup.make(Rpc.make("Refresh")).middleware(TrackedRpc.Middleware)
 * ```
 */
export class Middleware extends RpcMiddleware.Tag<Middleware>()("@effect-inflight/rpc/Middleware", {
  failure,
  wrap: true
}) {}
