import { type CancelOptions, Transaction, TransactionService } from "@effect-inflight/core"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { Stream } from "effect/Stream"
import { Calls } from "./internal/calls/calls.js"
import { connect } from "./internal/connection/connection.js"
import { Lane } from "./internal/calls/lane.js"
import { Notifications } from "./internal/notifications/notifications.js"
import { stayConnected } from "./internal/connection/reconnect.js"
import { readOptions } from "./internal/settings.js"
import type { Options as SocketOptions } from "./Options.js"
import type { Protocol } from "./Protocol.js"
import type { Sender } from "./Sender.js"

/** One peer at the other end of one connection, which is made again whenever it is lost. */
export interface SocketService extends Sender {
  /**
   * The peer's notifications from the moment that the stream is run, over all connections. It ends when the service
   * closes or stops reconnecting. A consumer that is 65,536 behind loses the oldest.
   */
  readonly notifications: Stream<Protocol.Notification>
  /** This service's running calls, sent or not, oldest first. */
  readonly list: Effect.Effect<ReadonlyArray<Transaction>>
  /** Cancels this service's calls, and no others, and counts them. The connection stays open. */
  readonly cancelAll: (options?: CancelOptions) => Effect.Effect<number>
}

/** Types that belong to `SocketService`. */
export declare namespace SocketService {
  /** The options of `SocketService.make`. `R` is what `onConnect` needs. */
  type Options<R = never> = SocketOptions<R>
}

const make = <R = never>(
  options: SocketService.Options<R>
): Effect.Effect<SocketService, never, TransactionService | Scope | R> =>
  Effect.gen(function* () {
    const settings = yield* readOptions(options)
    const { onConnect } = options
    const calls = new Calls(yield* TransactionService, settings)
    const lane = new Lane(false)
    const notifications = new Notifications()
    const endNotifications = Effect.sync(() => notifications.end())

    yield* Effect.addFinalizer(() => endNotifications)
    yield* stayConnected(connect({ settings, calls, lane, notifications, onConnect }), settings.reconnect).pipe(
      Effect.flatMap((status) => calls.lose(lane, [], status)),
      Effect.andThen(endNotifications),
      Effect.annotateLogs({ service: settings.name }),
      // The service may be made inside a call, whose deadline and end must not reach later handshakes.
      Transaction.detach,
      Effect.interruptible,
      Effect.forkScoped
    )
    yield* Effect.addFinalizer(() => calls.close(lane))

    return {
      ...calls.sender(lane),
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
   */
  readonly make: <R = never>(
    options: SocketService.Options<R>
  ) => Effect.Effect<SocketService, never, TransactionService | Scope | R>
} = { make }
