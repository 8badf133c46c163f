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
import * as Layer from "effect/Layer"
import type * as Stream from "effect/Stream"
import { chunks, readAll } from "./internal/client/body.js"
import { dropIn } from "./internal/client/dropIn.js"
import { scopedStream } from "./internal/client/effect/bodies.js"
import { halvesOf } from "./internal/client/effect/clients.js"
import { exchange, send, senderOf } from "./internal/client/exchange.js"
import { neverRan } from "./internal/client/neverRan.js"
import { Ambient, checkDefaults, LayerDefaults, merge, optionsFor } from "./internal/client/options.js"
import { unread } from "./internal/client/response.js"
import type { RequestOptions } from "./RequestOptions.js"

/** What holds for every request of a client, unless `withOptions` says otherwise. */
export type Options = Pick<
  RequestOptions,
  "timeout" | "idleTimeout" | "labels" | "hostLabel" | "maxBodySize" | "deadlineHeader"
>

const defaultsFrom = (options: Options): Effect.Effect<Options> =>
  Effect.andThen(
    checkDefaults(options),
    Effect.map(LayerDefaults, (beneath) => merge(beneath, options))
  )

/**
 * Replaces the `HttpClient` with one that is tracked, for every library that takes it from the context.
 *
 * A request is a call until its headers arrive, and reading its body is a second call. A body that is read whole has
 * what is left of the deadline, while `response.stream` has only `idleTimeout`. A `TimeoutError` or `Cancelled` is the
 * `cause` of an `HttpClientError`.
 *
 * @example
 * ```ts
 * import { TrackedClient } from "@effect-inflight/http/v4"
 * import { Layer } from "effect"
 * import { FetchHttpClient } from "effect/http"
 *
 * export const HttpLive = TrackedClient.layer({ timeout: "5 seconds" }).pipe(Layer.provide(FetchHttpClient.layer))
 * ```
 */
export const layer = (
  options: Options = {}
): Layer.Layer<HttpClient.HttpClient, never, HttpClient.HttpClient | TransactionService> =>
  Layer.effectContext(
    Effect.gen(function* () {
      const defaults = yield* defaultsFrom(options)
      const client = dropIn(yield* TransactionService, yield* HttpClient.HttpClient, defaults)
      return Context.add(Context.make(HttpClient.HttpClient, client), LayerDefaults, defaults)
    })
  )

/**
 * Wraps the `HttpClient` in the context. The deadline covers connecting, the headers and the whole body, which is read
 * before the response is returned. However the call ends, its socket is closed or back in the pool.
 *
 * @example
 * ```ts
 * import { TrackedClient } from "@effect-inflight/http/v4"
 * import { Effect } from "effect"
 *
 * export const status = Effect.gen(function* () {
 *   const client = yield* TrackedClient.make({ timeout: "5 seconds" })
 *   return (yield* client.get("https://example.com/report")).status
 * }).pipe(Effect.catchTag("TimeoutError", () => Effect.succeed(504)))
 * ```
 */
export const make = (
  options: Options = {}
): Effect.Effect<
  HttpClient.HttpClient.With<HttpClientError | TimeoutError | Cancelled>,
  never,
  HttpClient.HttpClient | TransactionService
> =>
  Effect.gen(function* () {
    const defaults = yield* defaultsFrom(options)
    const service = yield* TransactionService
    const halves = halvesOf(yield* HttpClient.HttpClient)
    const client = senderOf(halves)
    const track = (
      request: HttpClientRequest
    ): Effect.Effect<HttpClientResponse, HttpClientError | TimeoutError | Cancelled> =>
      Effect.flatMap(optionsFor(request, defaults), (all) => service.run(exchange(client, request, all), all))
    return HttpClient.makeWith(Effect.flatMap(track), halves.preprocess)
  })

/**
 * Sets options for each tracked request inside the effect. They win over a client's own, and over those of an outer
 * `withOptions`. Requests that `onOutcome` makes get none of them, or it would run for ever.
 *
 * @example
 * ```ts
 * import { TrackedClient } from "@effect-inflight/http/v4"
 * import { HttpClient } from "effect/http"
 *
 * export const report = HttpClient.get("https://example.com/report").pipe(TrackedClient.withOptions({ timeout: "1 minute" }))
 * ```
 */
export const withOptions =
  <R2 = never>(options: RequestOptions<unknown, unknown, R2>) =>
  <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, E, R | R2> =>
    Effect.flatMap(Effect.context<R2>(), (context) => {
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
 *
 * @example
 * ```ts
 * import { TrackedClient } from "@effect-inflight/http/v4"
 * import { HttpClientRequest } from "effect/http"
 *
 * const request = HttpClientRequest.get("https://example.com/events")
 *
 * export const events = TrackedClient.stream(request, (response) => response.stream, { idleTimeout: "30 seconds" })
 * ```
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
  scopedStream(() =>
    Effect.gen(function* () {
      const halves = halvesOf(yield* HttpClient.HttpClient)
      const prepared = yield* halves.preprocess(request)
      const defaults = { ...(yield* LayerDefaults), timeout: undefined }
      const all = yield* optionsFor(prepared, defaults, options as RequestOptions | undefined)
      const source = scopedStream((scope) =>
        Effect.map(send(senderOf(halves), prepared, all, scope), (response) =>
          select(unread(response, readAll(response, all.maxBodySize), () => chunks(response)))
        )
      )
      return TransactionService.stream(source, all)
    })
  )

/**
 * Whether an error or a response shows that the request's work never ran, so that even a request that is not idempotent
 * may be repeated: the call was refused here, no connection was made, or a `TrackedServer` refused it.
 *
 * @example
 * ```ts
 * import { TrackedClient } from "@effect-inflight/http/v4"
 * import { Effect } from "effect"
 * import { HttpClient, HttpClientResponse } from "effect/http"
 *
 * export const order = HttpClient.post("https://example.com/orders").pipe(
 *   Effect.flatMap(HttpClientResponse.filterStatusOk),
 *   Effect.retry({ while: TrackedClient.isSafeToRetry, times: 3 })
 * )
 * ```
 */
export const isSafeToRetry = (errorOrResponse: unknown): boolean => neverRan(errorOrResponse)
