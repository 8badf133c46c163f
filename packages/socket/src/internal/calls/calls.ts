/** The callers' side: each message is a tracked call, whose work puts it in a queue and waits. */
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
import type { Settings } from "../settings.js"
import { Message, type Reply } from "./message.js"
import type { SendQueue } from "./sendQueue.js"

const awaitReply = (message: Message): Effect.Effect<Reply | undefined> =>
  Effect.flatMap(message.wakeup.wait, () =>
    message.state._tag === "Done"
      ? Effect.succeed(message.state.reply)
      : Effect.flatMap(Transaction.heartbeat, () => awaitReply(message))
  )

const isLimit = (time: CallOptions["idleTimeout"]): boolean =>
  Duration.isDuration(time) ? Duration.isFinite(time) : Boolean(time) && time !== Infinity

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

  hasIssued(id: unknown): boolean {
    return typeof id === "number" && Number.isInteger(id) && id >= 1 && id <= this.lastId
  }

  /** Makes a call one of this service's, until it leaves. */
  join(transactionId: number): void {
    this.running.add(transactionId)
  }

  leave(transactionId: number): void {
    this.running.delete(transactionId)
  }

  sender(queue: SendQueue): Sender {
    return {
      call: (method, params, options) =>
        Schema.isSchema(options?.response)
          ? this.track(queue, "request", method, params, options, (reply) =>
              reply?._tag === "Fault"
                ? Effect.fail<Sender.Failure>(new RemoteError({ status: reply.status }))
                : decodeUnknown(options.response, reply?.value)
            )
          : Effect.die(illegal("response must be a Schema. Schema.Unknown takes any result")),
      notify: (method, params, options = {}) =>
        this.track(queue, "notification", method, params, options, () => Effect.void)
    }
  }

  /** A call that has just ended still has its message in a queue, until the interruption reaches its work. */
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

  /** Ends a queue, and cancels the calls that wait in it together with the others of its connection. */
  lose(queue: SendQueue, others: ReadonlyArray<number>, status: ConnectionStatus): Effect.Effect<number> {
    return Effect.suspend(() => {
      queue.ended ??= { reason: "ConnectionLost", details: status }
      const ids = [...others, ...queue.toArray().map((message) => message.transactionId)]
      return this.cancel(ids, queue.ended)
    })
  }

  /** Ends the service's queue, and cancels every call. */
  close(queue: SendQueue): Effect.Effect<number> {
    return Effect.suspend(() => {
      queue.ended = { details: `The service ${JSON.stringify(this.settings.name)} is closed` }
      return this.cancelAll(queue.ended)
    })
  }

  // In one step: otherwise the first caller to resume could interrupt its siblings, which would end as `CallerLeft`.
  private cancel(id: ReadonlyArray<number>, options: CancelOptions | undefined): Effect.Effect<number> {
    return this.transactions.cancelWhere({ id }, options)
  }

  private write(id: number | undefined, request: Omit<Protocol.Request, "id">): Protocol.Written {
    const { framing, protocol } = this.settings
    const { method, params } = request
    if (typeof method !== "string") throw illegal("method must be a string")
    try {
      const { message, progressToken }: Protocol.Written =
        id === undefined ? { message: protocol.notification(method, params) } : protocol.request({ id, ...request })
      return { message: framing.wrap(message), progressToken }
    } catch (error) {
      const why = error instanceof Error ? `: ${error.message}` : ""
      throw illegal(`The params of ${JSON.stringify(method)} cannot be sent${why}`)
    }
  }

  private track<A, E, R>(
    queue: SendQueue,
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
      const isHandshake = queue.owner === "handshake"
      let message: Message | undefined

      const send = Effect.flatMap(Transaction.current, (current) => {
        const { id: transactionId, remaining } = Option.getOrThrow(current)
        if (queue.ended !== undefined)
          return Effect.andThen(this.transactions.cancel(transactionId, queue.ended), Effect.never)
        const id = kind === "request" ? this.nextId() : undefined
        const wantsProgress = Boolean(idleTimeout)
        const keepAlive = this.settings.keepAlive !== undefined && !isHandshake
        const { message: text, progressToken } = this.write(id, { method, params, wantsProgress, keepAlive })
        const hasTimeLimit = Duration.isFinite(remaining) || isLimit(idleTimeout)
        message = new Message(transactionId, id, method, progressToken, hasTimeLimit, { _tag: "Waiting", text })
        this.join(transactionId)
        queue.add(message)
        return Effect.flatMap(awaitReply(message), onReply)
      })

      const withdraw = Effect.sync(() => {
        if (message === undefined) return
        this.leave(message.transactionId)
        if (message.state._tag === "Waiting") queue.remove(message)
        else if (message.state._tag === "Sent") message.state.carrier.abandon(message)
      })

      return this.transactions.run(Effect.ensuring(send, withdraw), {
        ...options,
        description: options.description ?? operation,
        operation: options.operation ?? operation,
        request: options.request ?? params,
        labels: { service: name, ...options.labels },
        timeout: options.timeout ?? this.settings.timeout,
        idleTimeout,
        // The calls that wait for a handshake may be the very ones that fill `maxInFlight` or a limit.
        essential: options.essential ?? isHandshake,
        hasStarted: () => message !== undefined && message.state._tag !== "Waiting"
      })
    })
  }
}
