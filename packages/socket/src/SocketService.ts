import { type CancelOptions, Transaction, TransactionService } from "@effect-inflight/core"
import * as Effect from "effect/Effect"
import * as Scope from "effect/Scope"
import type { Stream } from "effect/Stream"
import { Calls } from "./internal/calls/calls.js"
import { SendQueue } from "./internal/calls/sendQueue.js"
import { connect } from "./internal/connection/connection.js"
import { stayConnected } from "./internal/connection/reconnect.js"
import { makeHandlers } from "./internal/handlers/handlers.js"
import { Notifications } from "./internal/notifications/notifications.js"
import { readOptions } from "./internal/settings.js"
import type { Handler as SocketHandler, Options as SocketOptions } from "./Options.js"
import type { Protocol } from "./Protocol.js"
import type { Sender } from "./Sender.js"

/** One peer at the other end of one connection, which is made again whenever it is lost. */
export interface SocketService extends Sender {
  /**
   * The peer's notifications from the moment that the stream is run, over all connections. It ends when the service
   * closes or stops reconnecting. A consumer that is 65,536 notifications or 32 MiB behind loses the oldest, which is
   * logged. It must be running before the call that subscribes, or it misses the first event.
   *
   * @example
   * ```ts
   * import type { SocketService } from "@effect-inflight/socket/v4"
   * import { Effect, Stream } from "effect"
   *
   * export const watch = (prices: SocketService) =>
   *   Effect.gen(function* () {
   *     const consumer = Stream.runForEach(prices.notifications, ({ params }) => Effect.log(params))
   *     yield* Effect.forkScoped(consumer, { startImmediately: true })
   *     yield* prices.notify("subscribe", ["tea"])
   *   })
   * ```
   */
  readonly notifications: Stream<Protocol.Notification>
  /** This service's running calls, sent or not, and its handlers', oldest first. */
  readonly list: Effect.Effect<ReadonlyArray<Transaction>>
  /** Cancels this service's calls, and no others, and counts them. The connection stays open. */
  readonly cancelAll: (options?: CancelOptions) => Effect.Effect<number>
}

/** Types that belong to `SocketService`. */
export declare namespace SocketService {
  /** The options of `SocketService.make`. `R` is what `onConnect` and the handlers need. */
  type Options<R = never> = SocketOptions<R>
  /** Answers one kind of request from the peer. */
  type Handler<R = never> = SocketHandler<R>
  /** A handler for each method. `Needs` says what each needs: one type for all would be inferred from the first alone. */
  type Handlers<Needs> = { readonly [Method in keyof Needs]: Handler<Needs[Method]> }
}

const make = <R>(
  options: SocketService.Options<R>
): Effect.Effect<SocketService, never, TransactionService | Scope.Scope | R> =>
  Effect.gen(function* () {
    const settings = yield* readOptions(options)
    const { onConnect } = options
    const transactions = yield* TransactionService
    const calls = new Calls(transactions, settings)
    const queue = new SendQueue("service")
    const notifications = new Notifications()
    const endNotifications = Effect.sync(() => notifications.end())
    // The service may be made inside a call, whose deadline and end must not reach later handshakes and handlers.
    const inBackground = <A, R2>(effect: Effect.Effect<A, never, R2>) =>
      effect.pipe(Effect.annotateLogs({ service: settings.name }), Transaction.detach, Effect.interruptible)

    // These close in reverse: the calls are cancelled, the handlers answer, and then the connection writes what is due.
    yield* Effect.addFinalizer(() => endNotifications)
    const connectionScope = yield* Effect.acquireRelease(Scope.make(), Scope.close)
    const handlers = yield* inBackground(makeHandlers(options.handlers ?? {}, transactions, calls, settings))
    const connection = connect({ settings, calls, queue, handlers, notifications, onConnect })
    yield* stayConnected(connection, settings.reconnect).pipe(
      Effect.flatMap((status) => calls.lose(queue, [], status)),
      Effect.andThen(endNotifications),
      inBackground,
      Effect.forkIn(connectionScope)
    )
    yield* Effect.addFinalizer(() => calls.close(queue))

    return {
      ...calls.sender(queue),
      notifications: notifications.stream,
      list: calls.list,
      cancelAll: (cancelOptions) => calls.cancelAll(cancelOptions)
    }
  })

/** Makes clients that have many calls on one connection. */
export const SocketService: {
  /**
   * Returns at once, and connects in the background. Closing the scope cancels the service's calls and closes the
   * connection; later calls are `Cancelled` without starting.
   *
   * @example
   * ```ts
   * import { SocketService } from "@effect-inflight/socket/v4"
   * import { Effect, Schema } from "effect"
   * import { Socket } from "effect/socket"
   *
   * export const price = Effect.gen(function* () {
   *   const prices = yield* SocketService.make({
   *     name: "prices",
   *     socket: yield* Socket.makeWebSocket("wss://example.com/rpc"),
   *     timeout: "5 seconds",
   *     handlers: { currency: () => Effect.succeed("EUR") }
   *   })
   *   return yield* prices.call("quote", { item: "tea" }, { response: Schema.Number })
   * })
   * ```
   */
  readonly make: <R = never, Needs = Record<string, R>>(
    options: Omit<SocketService.Options<R>, "handlers"> & {
      readonly handlers?: SocketService.Handlers<Needs> | undefined
    }
  ) => Effect.Effect<SocketService, never, TransactionService | Scope.Scope | R | Needs[keyof Needs]>
} = { make: (options) => make(options as SocketService.Options) }
