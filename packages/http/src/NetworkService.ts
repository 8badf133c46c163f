import {
  type Cancelled,
  type CancelOptions,
  type RemoteError,
  type TimeoutError,
  Transaction,
  TransactionService
} from "@effect-inflight/core"
import { type Codec, illegal } from "@effect-inflight/core/adapter"
import * as HttpClient from "@effect/platform/HttpClient"
import type { HttpClientError } from "@effect/platform/HttpClientError"
import * as HttpClientRequest from "@effect/platform/HttpClientRequest"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { Scope } from "effect/Scope"
import { Envelope } from "./Envelope.js"
import { halvesOf } from "./internal/client/effect/clients.js"
import { toError } from "./internal/client/effect/errors.js"
import { exchange } from "./internal/client/exchange.js"
import {
  Ambient,
  checkDefaults,
  checkTransfer,
  LayerDefaults,
  merge,
  withHostLabel
} from "./internal/client/options.js"
import { describe, publicRequest, withoutIds, withoutQuery } from "./internal/description.js"
import { type Address, join, parseBase } from "./internal/network/address.js"
import { isConnectionLost } from "./internal/network/connectionLost.js"
import { type ParseError, withJsonBody } from "./internal/network/effect/json.js"
import { withoutRedirects } from "./internal/network/effect/redirects.js"
import { decodeReply, withoutRequest } from "./internal/network/reply.js"
import type { RequestOptions } from "./RequestOptions.js"

/** One remote service: its address, its protocol's envelope, and its calls as a group. */
export interface NetworkService {
  /** POSTs the payload as JSON and decodes the reply, all as one call. The payload is the call's `request`. */
  readonly call: <A, I, R = never>(
    path: string,
    payload: unknown,
    options: RequestOptions<NoInfer<A>, NetworkService.Failure, R> & { readonly response: Codec<A, I> }
  ) => Effect.Effect<A, NetworkService.Failure | TimeoutError | Cancelled, R>
  /** This service's running calls, oldest first. */
  readonly list: Effect.Effect<ReadonlyArray<Transaction>>
  /** Cancels this service's calls, and no others, and counts them. */
  readonly cancelAll: (options?: CancelOptions) => Effect.Effect<number>
}

/** Types that belong to `NetworkService`. */
export declare namespace NetworkService {
  /** How a call can fail by itself. */
  type Failure = RemoteError | HttpClientError | ParseError

  /** The options of `NetworkService.make`. */
  interface Options extends Pick<RequestOptions, "timeout" | "hostLabel" | "maxBodySize" | "deadlineHeader"> {
    /** Each call has it as its `service` label. */
    readonly name: string
    /** Credentials in it are sent as basic authentication. */
    readonly baseUrl: string | URL
    /** The default is `Envelope.plain`. */
    readonly envelope?: Envelope | undefined
    /**
     * With `"cancel"`, a call whose connection fails also cancels the others with `ConnectionLost`. The default is
     * `"keep"`, because a host that closes its listener in a rolling deploy still answers the calls that it has.
     */
    readonly onConnectionLost?: "keep" | "cancel" | undefined
  }
}

type Wrapped = ReturnType<Envelope["wrap"]> extends Effect.Effect<infer A> ? A : never

const toRequest = (
  address: Address,
  { body, headers = {}, path }: Wrapped
): Effect.Effect<HttpClientRequest.HttpClientRequest, HttpClientError> =>
  Effect.flatMap(join(address.url, path), (url) =>
    Effect.try({
      try: () =>
        HttpClientRequest.post(url, { acceptJson: true }).pipe(
          (request) => (body === undefined ? request : withJsonBody(request, body)),
          address.authorize,
          HttpClientRequest.setHeaders(headers)
        ),
      catch: (cause) => {
        const request = publicRequest({ method: "POST", url: url.href })
        return toError({ request, reason: "Encode", description: "JSON cannot carry the payload", cause })
      }
    })
  )

const make = (
  options: NetworkService.Options
): Effect.Effect<NetworkService, never, HttpClient.HttpClient | TransactionService | Scope> =>
  Effect.gen(function* () {
    const {
      deadlineHeader,
      envelope = Envelope.plain,
      hostLabel,
      maxBodySize,
      name,
      onConnectionLost = "keep",
      timeout
    } = options
    const defaults = merge(yield* LayerDefaults, {
      deadlineHeader,
      hostLabel,
      labels: { service: name },
      maxBodySize,
      timeout
    })
    yield* checkDefaults(defaults)
    if (onConnectionLost !== "keep" && onConnectionLost !== "cancel") {
      yield* Effect.die(
        illegal(`onConnectionLost is ${JSON.stringify(onConnectionLost)}, but must be "keep" or "cancel"`)
      )
    }
    const address = yield* parseBase(options.baseUrl)
    const { postprocess, preprocess } = halvesOf(yield* HttpClient.HttpClient)
    const client = HttpClient.makeWith(withoutRedirects(postprocess), preprocess)
    const service = yield* TransactionService

    // Ids and not labels make the group: labels are inherited, and anyone may set the same one.
    const ids = new Set<number>()
    const cancelAll = (cancelOptions?: CancelOptions): Effect.Effect<number> =>
      Effect.suspend(() => {
        const group = { id: [...ids] }
        // `cancelWhere` would count the calls' children too.
        return Effect.flatMap(service.count(group), ({ running }) =>
          Effect.as(service.cancelWhere(group, cancelOptions), running)
        )
      }).pipe(Effect.uninterruptible)

    const details = `The service ${JSON.stringify(name)} is closed`
    let afterClose: RequestOptions | undefined = undefined
    yield* Effect.addFinalizer(() => {
      afterClose = { signal: AbortSignal.abort(details) }
      return cancelAll({ details })
    })

    const perform = <A, I>(
      transaction: Transaction,
      path: string,
      payload: unknown,
      schema: Codec<A, I>,
      all: RequestOptions
    ): Effect.Effect<A, NetworkService.Failure> =>
      Effect.gen(function* () {
        const request = yield* toRequest(address, yield* envelope.wrap(payload, { transaction, path }))
        const response = yield* Effect.tapError(
          Effect.mapError(exchange(client, request, all), withoutRequest),
          (error) => {
            if (onConnectionLost === "keep" || !isConnectionLost(error)) return Effect.void
            // Out of the group first, so that this call keeps the transport's error.
            ids.delete(transaction.id)
            return cancelAll({ reason: "ConnectionLost", details: error })
          }
        )
        const unwrap = (body: unknown): ReturnType<Envelope["unwrap"]> =>
          envelope.unwrap(body, { transaction, path, status: response.status })
        return yield* decodeReply(response, unwrap, schema)
      })

    return {
      call: (path, payload, { response: schema, ...own }) =>
        Effect.gen(function* () {
          const description = describe("POST", (yield* join(address.url, path)).href)
          const operation = `${name} ${withoutIds(withoutQuery(path))}`.trimEnd()
          const all = merge(
            { description, operation, request: payload },
            defaults,
            yield* Ambient,
            own as RequestOptions,
            afterClose
          )
          yield* checkTransfer(all)
          const work = Effect.acquireUseRelease(
            Effect.tap(Effect.map(Transaction.current, Option.getOrThrow), ({ id }) => Effect.sync(() => ids.add(id))),
            (transaction) => perform(transaction, path, payload, schema, all),
            ({ id }) => Effect.sync(() => ids.delete(id))
          )
          return yield* service.run(work, withHostLabel(all, address.url.host))
        }),
      list: Effect.suspend(() => service.list({ id: [...ids] })),
      cancelAll
    }
  })

/** Makes clients of remote services. */
export const NetworkService: {
  /**
   * Closing the scope cancels the service's calls, and later ones are `Cancelled` without starting.
   *
   * @example
   * ```ts
   * import { NetworkService } from "@effect-inflight/http/v4"
   * import { Effect, Schema } from "effect"
   *
   * export const price = Effect.gen(function* () {
   *   const billing = yield* NetworkService.make({ name: "billing", baseUrl: "https://example.com/v1" })
   *   return yield* billing.call("quote", { item: 7 }, { response: Schema.Struct({ cents: Schema.Int }) })
   * })
   * ```
   */
  readonly make: (
    options: NetworkService.Options
  ) => Effect.Effect<NetworkService, never, HttpClient.HttpClient | TransactionService | Scope>
} = { make }
