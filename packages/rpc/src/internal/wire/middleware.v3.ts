import { Errors } from "@effect-inflight/core"
import * as RpcMiddleware from "@effect/rpc/RpcMiddleware"

/** For `group.middleware`. It covers the RPCs and the middleware that were added before it, so add it last. */
export class Middleware extends RpcMiddleware.Tag<Middleware>()("@effect-inflight/rpc/Middleware", {
  failure: Errors.Wire,
  wrap: true
}) {}
