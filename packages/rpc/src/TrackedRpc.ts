/**
 * Makes each request of an RPC client, and each handler of an RPC server, a call.
 */
import {
  type Cancelled,
  Durations,
  type Errors as CoreErrors,
  type TimeoutError,
  TransactionService
} from "@effect-inflight/core"
import { type Codec, illegal } from "@effect-inflight/core/adapter"
import type * as Rpc from "@effect/rpc/Rpc"
import * as RpcClient from "@effect/rpc/RpcClient"
import type { RpcClientError } from "@effect/rpc/RpcClientError"
import type { RpcGroup } from "@effect/rpc/RpcGroup"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Scope } from "effect/Scope"
import { trackClient } from "./internal/client/requests.js"
import { trackHandlers } from "./internal/server/handlers.js"
import { toMiddleware } from "./internal/server/wrap.js"
import { Sent, withOurErrorsFirst } from "./internal/wire/broadErrors.js"
import { Middleware } from "./internal/wire/middleware.js"
import type { ClientOptions, ServerOptions } from "./Options.js"

export { Middleware } from "./internal/wire/middleware.js"
export type { ClientOptions, Request, ServerOptions } from "./Options.js"

/** A `TimeoutError` or a `Cancelled` as it is sent. */
export type EncodedError = CoreErrors.Encoded

/** `TimeoutError` and `Cancelled`, for the `error` of an RPC whose handler makes calls of its own. */
export const Errors: Codec<TimeoutError | Cancelled, EncodedError> = Sent

/** An `RpcClient` whose requests can also time out or be cancelled. */
export type Client<Rpcs extends Rpc.Any, Flatten extends boolean = false> = Flatten extends true
  ? RpcClient.RpcClient.Flat<Rpcs, RpcClientError | TimeoutError | Cancelled>
  : RpcClient.RpcClient<Rpcs, RpcClientError | TimeoutError | Cancelled>

/**
 * Provides {@link Middleware} to an RPC server. A timeout, a cancel or a refusal reaches the one caller that it concerns
 * as a typed error. A `TrackedServer` in front must skip the RPC route.
 *
 * @example
 * ```ts
 * import { TrackedRpc } from "@effect-inflight/rpc/v4"
 * import { Effect, Layer } from "effect"
 * import { Rpc, RpcGroup, RpcServer } from "effect/rpc"
 *
 * const Prices = RpcGroup.make(Rpc.make("Refresh")).middleware(TrackedRpc.Middleware)
 *
 * export const server = RpcServer.layer(Prices).pipe(
 *   Layer.provide([Prices.toLayer({ Refresh: () => Effect.void }), TrackedRpc.layer({ timeout: "5 seconds" })])
 * )
 * ```
 */
export const layer = (options: ServerOptions = {}): Layer.Layer<Middleware, never, TransactionService> =>
  Layer.effect(
    Middleware,
    Effect.gen(function* () {
      yield* Durations.validate("timeout", options.timeout ?? 0)
      if (!["undefined", "boolean", "function"].includes(typeof options.deadlineHeaders)) {
        const given = JSON.stringify(options.deadlineHeaders)
        return yield* Effect.die(illegal(`deadlineHeaders is ${given}, but must be true, false or a function`))
      }
      return toMiddleware(trackHandlers(yield* TransactionService, { ...options }))
    })
  )

/**
 * `RpcClient.make` with each request as a call that sends the server its time left. It reads a tracked server's errors
 * whether or not the group has {@link Middleware}.
 *
 * @example
 * ```ts
 * import { TrackedRpc } from "@effect-inflight/rpc/v4"
 * import { Effect } from "effect"
 * import { Rpc, RpcGroup } from "effect/rpc"
 *
 * const Prices = RpcGroup.make(Rpc.make("Refresh"))
 *
 * export const refresh = Effect.flatMap(TrackedRpc.client(Prices, { timeout: "2 seconds" }), (rpc) => rpc.Refresh())
 * ```
 */
export const client = <Rpcs extends Rpc.Any, const Flatten extends boolean = false>(
  group: RpcGroup<Rpcs>,
  options: ClientOptions<Flatten> = {}
): Effect.Effect<
  Client<Rpcs, Flatten>,
  never,
  RpcClient.Protocol | Rpc.MiddlewareClient<Rpcs> | TransactionService | Scope
> =>
  Effect.gen(function* () {
    yield* Durations.validate("timeout", options.timeout ?? 0)
    yield* Durations.validate("idleTimeout", options.idleTimeout ?? 0)
    const rpcs = [...group.requests.values()] as ReadonlyArray<unknown> as ReadonlyArray<Rpc.AnyWithProps>
    // The middleware is added for its schema, and asks nothing of a client.
    const known = group.add(...rpcs.map(withOurErrorsFirst)).middleware(Middleware)
    const plain = yield* RpcClient.make(known as unknown as RpcGroup<Rpcs>, options)
    return trackClient(yield* TransactionService, plain, group.requests, options) as Client<Rpcs, Flatten>
  })
