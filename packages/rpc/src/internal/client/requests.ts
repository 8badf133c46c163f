/**
 * Each request of a client as a call. A client's middleware covers only the send, so its methods are wrapped instead.
 */
import { type Service, Transaction } from "@effect-inflight/core"
import * as Headers from "@effect/platform/Headers"
import type * as Rpc from "@effect/rpc/Rpc"
import * as RpcSchema from "@effect/rpc/RpcSchema"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { ClientOptions } from "../../Options.js"
import { isBroad, received } from "../wire/broadErrors.js"
import * as Deadline from "../wire/deadline.js"
import { AS_BUFFER, toBuffer } from "./buffer.js"
import { headersAround } from "./headers.js"

interface RequestOptions {
  readonly headers?: Headers.Input | undefined
  readonly discard?: boolean | undefined
  readonly streamBufferSize?: number | undefined
  readonly [AS_BUFFER]?: boolean | undefined
}

type Method = (payload: unknown, options?: RequestOptions) => unknown

type FlatClient = (tag: string, payload: unknown, options?: RequestOptions) => unknown

/** As in `RpcClient`. */
const DEFAULT_BUFFER_SIZE = 16

/** Nobody waits for the handler of a discarded request, so the caller's deadline is not its deadline. */
const withDeadline = (options: RequestOptions): Effect.Effect<RequestOptions> =>
  options.discard
    ? Effect.succeed(options)
    : Effect.zipWith(Transaction.remaining, headersAround, (left, around) => ({
        ...options,
        headers: Deadline.write({ ...around, ...Headers.fromInput(options.headers) }, left)
      }))

/** On Effect 3, the RPC `Users.Get` is the method `Get` of the object, or method, `Users`. */
const mapMethods = (owner: object, prefix: string, wrap: (tag: string, method: Method) => Method): object =>
  Object.fromEntries(
    Object.entries(owner).map(([name, member]: [string, object]) => {
      const self = typeof member === "function" ? wrap(prefix + name, member as Method) : {}
      return [name, Object.assign(self, mapMethods(member, `${prefix}${name}.`, wrap))]
    })
  )

export const trackClient = (
  service: Service,
  plain: object,
  rpcs: ReadonlyMap<string, Rpc.Any>,
  { flatten, idleTimeout, labels, timeout }: ClientOptions<boolean>
): object => {
  const broad = new Set([...rpcs].flatMap(([tag, rpc]) => (isBroad(rpc as unknown as Rpc.AnyWithProps) ? [tag] : [])))
  const track =
    (tag: string, method: Method): Method =>
    (payload, options = {}) => {
      const call = { description: tag, operation: tag, request: payload, labels }
      const send = <Answer>(options: RequestOptions): Effect.Effect<Answer> =>
        Effect.map(withDeadline(options), (options) => method(payload, options) as Answer)

      const rpc = rpcs.get(tag) as unknown as Rpc.AnyWithProps

      if (!RpcSchema.isStreamSchema(rpc.successSchema)) {
        const answer = Effect.flatten(send<Effect.Effect<unknown, unknown>>(options))
        return service.run(broad.has(tag) ? Effect.mapError(answer, received) : answer, { ...call, timeout })
      }
      const source = Stream.unwrap(send<Stream.Stream<unknown, unknown>>({ ...options, [AS_BUFFER]: false }))
      const stream = service.stream(broad.has(tag) ? Stream.mapError(source, received) : source, {
        ...call,
        idleTimeout
      })
      return options[AS_BUFFER] ? toBuffer(stream, options.streamBufferSize ?? DEFAULT_BUFFER_SIZE) : stream
    }

  if (!flatten) return mapMethods(plain, "", track)
  const flat: FlatClient = (tag, payload, options) =>
    track(tag, (payload, options) => (plain as FlatClient)(tag, payload, options))(payload, options)
  return flat
}
