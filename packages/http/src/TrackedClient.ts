/**
 * An `HttpClient` whose every request is a call.
 */
import { type Cancelled, type TimeoutError, TransactionService } from "@effect-inflight/core"
import * as HttpClient from "@effect/platform/HttpClient"
import type { HttpClientError } from "@effect/platform/HttpClientError"
import type { HttpClientRequest } from "@effect/platform/HttpClientRequest"
import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { describe } from "./internal/description.js"
import { exchange, send } from "./internal/client/exchange.js"
import { split } from "./internal/client/native.js"
import { Ambient, checkDefaults, checkTransfer, merge } from "./internal/options.js"
import { live } from "./internal/client/response.js"
import type { RequestOptions } from "./RequestOptions.js"

/** What holds for every request of a client, unless `withOptions` says otherwise. */
export type Options = Pick<RequestOptions, "timeout" | "idleTimeout" | "labels" | "maxBodySize" | "deadlineHeader">

const optionsFor = (
  request: HttpClientRequest,
  defaults?: Options,
  own?: RequestOptions
): Effect.Effect<RequestOptions> =>
  Effect.flatMap(Ambient, (ambient) => {
    const options = merge({ description: describe(request.method, request.url), request }, defaults, ambient, own)
    return Effect.as(checkTransfer(options), options)
  })

/**
 * Wraps the `HttpClient` in the context. The deadline covers connecting, the headers and the whole body, which is read
 * before the response is returned. However the call ends, its socket is closed or back in the pool.
 */
export const make = (
  options: Options = {}
): Effect.Effect<
  HttpClient.HttpClient.With<HttpClientError | TimeoutError | Cancelled>,
  never,
  HttpClient.HttpClient | TransactionService
> =>
  Effect.gen(function* () {
    yield* checkDefaults(options)
    const service = yield* TransactionService
    const { prepare, sender } = split(yield* HttpClient.HttpClient)
    const track = (
      request: HttpClientRequest
    ): Effect.Effect<HttpClientResponse, HttpClientError | TimeoutError | Cancelled> =>
      Effect.flatMap(optionsFor(request, options), (all) => service.run(exchange(sender, request, all), all))
    return HttpClient.makeWith(Effect.flatMap(track), prepare)
  })

/**
 * Sets options for each tracked request inside the effect. They win over a client's own, and over those of an outer
 * `withOptions`. Requests that `onOutcome` makes get none of them, or it would run for ever.
 */
export const withOptions =
  <R2 = never>(options: RequestOptions<unknown, unknown, R2>) =>
  <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R | R2> =>
    Effect.contextWithEffect((context: Context.Context<R2>) => {
      const { onOutcome } = options
      const own: RequestOptions = {
        ...options,
        onOutcome: onOutcome && ((outcome) => Effect.provide(onOutcome(outcome), Context.add(context, Ambient, {})))
      }
      return Effect.provideService(effect, Ambient, merge(Context.get(context, Ambient), own))
    })

/**
 * One call from the request until the selected stream ends, for a body that is large or endless. The body is read only
 * as fast as it is consumed, and the layer's default timeout does not apply.
 */
export const stream = <A, E, R, R2 = never>(
  request: HttpClientRequest,
  select: (response: HttpClientResponse) => Stream.Stream<A, E, R>,
  options?: RequestOptions<void, NoInfer<E> | HttpClientError, R2>
): Stream.Stream<
  A,
  E | HttpClientError | TimeoutError | Cancelled,
  R | R2 | HttpClient.HttpClient | TransactionService
> =>
  Stream.unwrap(
    Effect.gen(function* () {
      const { prepare, sender } = split(yield* HttpClient.HttpClient)
      const prepared = yield* prepare(request)
      const all = yield* optionsFor(prepared, undefined, options as RequestOptions | undefined)
      const source = Stream.unwrapScopedWith((scope) =>
        send(sender, prepared, all, scope).pipe(
          Effect.flatMap((response) => live(response, all.maxBodySize)),
          Effect.map(select)
        )
      )
      return TransactionService.stream(source, all)
    })
  )
