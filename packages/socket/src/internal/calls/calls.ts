/** The callers' side: each message is a tracked call, whose work puts it in a lane and waits. */
import {
  type CallOptions,
  type Cancelled,
  type CancelOptions,
  RemoteError,
  type Service,
  type TimeoutError,
  Transaction
} from "@effect-inflight/core"
import { decodeUnknown, illegal } from "@effect-inflight/core/adapter"
import * as Arr from "effect/Array"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import type { ConnectionStatus } from "../../ConnectionStatus.js"
import type { Protocol } from "../../Protocol.js"
import type { Sender } from "../../Sender.js"
import type { Lane } from "./lane.js"
import { Message, type Reply } from "./message.js"
import type { Settings } from "../settings.js"

const awaitReply = (message: Message): Effect.Effect<Reply | undefined> =>
  Effect.flatMap(message.bell.wait, () =>
    message.state._tag === "Done"
      ? Effect.succeed(message.state.reply)
      : Effect.flatMap(Transaction.heartbeat, () => awaitReply(message))
  )

export class Calls {
  // Ids and not labels make the group: labels are inherited, and anyone may set the same one.
  private readonly running = new Set<number>()
  // Some servers never answer the id 0, or ignore a cancel of it.
  private lastId = 0

  constructor(
    private readonly transactions: Service,
    private readonly settings: Settings
  ) {}

  nextId(): number {
    return ++this.lastId
  }

  sender(lane: Lane): Sender {
    return {
      call: (method, params, options) =>
        Schema.isSchema(options?.response)
          ? this.track(lane, "request", method, params, options, (reply) =>
              reply?._tag === "Fault"
                ? Effect.fail<Sender.Failure>(new RemoteError({ status: reply.status }))
                : decodeUnknown(options.response, reply?.value)
            )
          : Effect.die(illegal("response must be a Schema. Schema.Unknown takes any result")),
      notify: (method, params, options = {}) =>
        this.track(lane, "notification", method, params, options, () => Effect.void)
    }
  }

  /** A call that has just ended still has its message in a lane, until the interruption reaches its work. */
  isLive(message: Message): Effect.Effect<boolean> {
    return Effect.map(
      this.transactions.get(message.transactionId),
      Option.exists(({ remaining }) => !Duration.isZero(remaining))
    )
  }

  readonly list: Effect.Effect<ReadonlyArray<Transaction>> = Effect.suspend(() =>
    Effect.forEach(
      [...this.running].sort((a, b) => a - b),
      (id) => this.transactions.get(id)
    )
  ).pipe(Effect.map(Arr.getSomes))

  cancelAll(options?: CancelOptions): Effect.Effect<number> {
    return Effect.suspend(() => this.cancel([...this.running], options))
  }

  /** Ends a lane, and cancels the calls that wait in it together with those that were sent. */
  lose(lane: Lane, sent: ReadonlyArray<Message>, status: ConnectionStatus): Effect.Effect<number> {
    return Effect.suspend(() => {
      lane.ended ??= { reason: "ConnectionLost", details: status }
      const ids = [...sent, ...lane.values].map((message) => message.transactionId)
      return this.cancel(ids, lane.ended)
    })
  }

  /** Ends the service's lane, and cancels every call. */
  close(lane: Lane): Effect.Effect<number> {
    return Effect.suspend(() => {
      lane.ended = { details: `The service ${JSON.stringify(this.settings.name)} is closed` }
      return this.cancelAll(lane.ended)
    })
  }

  // In one step: otherwise the first caller to resume could interrupt its siblings, which would end as `CallerLeft`.
  private cancel(id: ReadonlyArray<number>, options: CancelOptions | undefined): Effect.Effect<number> {
    return this.transactions.cancelWhere({ id }, options)
  }

  private write(id: number | undefined, method: string, params: unknown, wantsProgress: boolean): Protocol.Written {
    const { framing, protocol } = this.settings
    if (typeof method !== "string") throw illegal("method must be a string")
    try {
      const { message, progressToken }: Protocol.Written =
        id === undefined
          ? { message: protocol.notification(method, params) }
          : protocol.request({ id, method, params, wantsProgress })
      return { message: framing.wrap(message), progressToken }
    } catch (error) {
      const why = error instanceof Error ? `: ${error.message}` : ""
      throw illegal(`The params of ${JSON.stringify(method)} cannot be sent${why}`)
    }
  }

  private track<A, E, R>(
    lane: Lane,
    kind: "request" | "notification",
    method: string,
    params: unknown,
    options: CallOptions<A, E, R>,
    onReply: (reply: Reply | undefined) => Effect.Effect<A, E>
  ): Effect.Effect<A, E | TimeoutError | Cancelled, R> {
    return Effect.suspend(() => {
      const { name } = this.settings
      const operation = `${name} ${method}`
      const idleTimeout = options.idleTimeout ?? this.settings.idleTimeout
      let message: Message | undefined

      const send = Effect.flatMap(Transaction.current, (current) => {
        const transactionId = Option.getOrThrow(current).id
        if (lane.ended !== undefined)
          return Effect.andThen(this.transactions.cancel(transactionId, lane.ended), Effect.never)
        const id = kind === "request" ? this.nextId() : undefined
        const { message: text, progressToken } = this.write(id, method, params, Boolean(idleTimeout))
        message = new Message(transactionId, id, method, progressToken, { _tag: "Waiting", text })
        this.running.add(transactionId)
        lane.add(message)
        return Effect.flatMap(awaitReply(message), onReply)
      })

      const withdraw = Effect.sync(() => {
        if (message === undefined) return
        this.running.delete(message.transactionId)
        if (message.state._tag === "Waiting") lane.remove(message)
        else if (message.state._tag === "Sent") message.state.carrier.abandon(message)
      })

      const filledIn: CallOptions<A, E, R> = {
        description: options.description ?? operation,
        operation: options.operation ?? operation,
        request: options.request ?? params,
        labels: { service: name, ...options.labels },
        timeout: options.timeout ?? this.settings.timeout,
        idleTimeout,
        essential: options.essential ?? lane.essential,
        hasStarted: () => message !== undefined && message.state._tag !== "Waiting"
      }
      // V8 is slow to add fields after a spread: that took a twelfth of a call's time.
      return this.transactions.run(Effect.ensuring(send, withdraw), Object.assign({}, options, filledIn))
    })
  }
}
