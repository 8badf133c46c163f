/**
 * What one connection sends, and the requests that it has had no reply to.
 *
 * 1. One fiber writes, and ends with the connection, so nothing that was meant for this connection reaches the next.
 * 2. A WebSocket takes any amount without waiting. But the peer reads in order, so a reply proves that it has read
 *    everything up to that request. At most `WINDOW`, and one message, is written beyond that point. Then a ping asks
 *    for the proof, and messages stay in their queue, which they leave when their call ends.
 * 3. No ping is sent during the handshake, which protocols forbid. Its own messages do not wait for the window.
 * 4. A peer that does one thing at a time answers no ping while it waits for an answer of ours. So answers may pass a full
 *    window by `ANSWER_ALLOWANCE`, and one more.
 */
import { withoutYielding } from "@effect-inflight/core/adapter"
import * as Effect from "effect/Effect"
import type { ConnectionStatus } from "../../ConnectionStatus.js"
import type { Calls } from "../calls/calls.js"
import type { Carrier, Message, Reply } from "../calls/message.js"
import type { SendQueue } from "../calls/sendQueue.js"
import { Fifo } from "../fifo.js"
import type { Settings } from "../settings.js"
import { Wakeup } from "../wakeup.js"
import { MiB } from "../weight.js"
import type { Link } from "./link.js"

/** In characters. */
const WINDOW = 8 * MiB
const ANSWER_ALLOWANCE = 1 * MiB

/** However short an answer is, it takes a place in the queue. */
const sizeOf = (answer: string): number => Math.max(answer.length, 64)

/** A handler's answer is as large as our side makes it. A refusal costs the peer nothing to ask for. */
type AnswerKind = "handled" | "refused"

interface Answer {
  readonly text: string
  readonly kind: AnswerKind
}

type Step = Effect.Effect<void, ConnectionStatus>

export class Outbox implements Carrier {
  /** Whether the socket has yet to take a write. */
  isWriting = false
  /** The size of the answers that wait to be written. */
  readonly backlog: Record<AnswerKind, number> = { handled: 0, refused: 0 }

  private readonly wakeup = new Wakeup()
  private readonly idle = new Wakeup()
  private readonly queues: Array<SendQueue> = []
  /** Cancels and pings. They are few for each request, so they need not wait for the window. */
  private readonly urgent = new Fifo<() => string | undefined>()
  private readonly answers = new Fifo<Answer>()

  private readonly requests = new Map<unknown, Message>()
  private readonly byToken = new Map<unknown, Message>()
  /** The notification that is being written. */
  private notification: Message | undefined

  private written = 0
  private proven = 0
  private answeredPastWindow = 0
  private probe: { readonly id: number; readonly position: number } | undefined
  private stopped = false

  constructor(
    private readonly link: Link,
    private readonly calls: Calls,
    private readonly settings: Settings
  ) {}

  /** Writes until a write fails. Without yielding, a call cannot end between the check of it and its write. */
  get run(): Effect.Effect<never, ConnectionStatus> {
    const loop = (): Effect.Effect<never, ConnectionStatus> => {
      const step = this.next()
      this.isWriting = step !== undefined
      if (!this.isWriting) this.idle.wake()
      return Effect.flatMap(step ?? this.wakeup.wait, loop)
    }
    return withoutYielding(Effect.suspend(loop))
  }

  serve(queue: SendQueue): void {
    this.queues.push(queue)
    queue.onAdd = () => this.wakeup.wake()
    this.wakeup.wake()
  }

  /** Tells the peer that no request is wanted any more, and waits until all that is due has been written. */
  readonly flush: Effect.Effect<void> = Effect.suspend(() => {
    for (const message of this.unfinished) this.abandon(message)
    const untilWritten: Effect.Effect<void> = Effect.suspend(() =>
      !this.stopped && (this.isWriting || this.urgent.length + this.answers.length > 0)
        ? Effect.andThen(this.idle.wait, untilWritten)
        : Effect.void
    )
    return untilWritten
  })

  /** Writes nothing more. */
  stop(): void {
    this.stopped = true
    this.idle.wake()
  }

  /** The messages that were sent and are not done. */
  get unfinished(): ReadonlyArray<Message> {
    return [...this.requests.values(), ...(this.notification === undefined ? [] : [this.notification])]
  }

  ping(id: number = this.calls.nextId()): void {
    this.sendFirst(() => this.settings.protocol.ping?.(id))
  }

  /** Queues the answer to a request of the peer's. */
  answer(text: string, kind: AnswerKind): void {
    if (this.stopped) return
    this.backlog[kind] += sizeOf(text)
    this.answers.add({ text, kind })
    this.wakeup.wake()
  }

  /** Gives a reply to its call. One that nobody waits for is dropped. */
  deliver(reply: Reply): void {
    const { probe } = this
    if (probe !== undefined && reply.id === probe.id) return this.prove(probe.position)
    const message = this.requests.get(reply.id)
    if (message?.state._tag !== "Sent") return
    this.forget(message)
    this.prove(message.state.position)
    message.finish(reply)
  }

  /** `false` when no waiting call has this token. */
  reportProgress(token: unknown): boolean {
    const message = this.byToken.get(token)
    message?.wakeup.wake()
    return message !== undefined
  }

  abandon(message: Message): void {
    const { id, method } = message
    if (id === undefined || !this.requests.has(id)) return
    this.forget(message)
    this.sendFirst(() => this.settings.protocol.cancel?.(id, method))
  }

  private forget(message: Message): void {
    this.requests.delete(message.id)
    if (this.byToken.get(message.progressToken) === message) this.byToken.delete(message.progressToken)
  }

  /** The writer makes the text, so a protocol that throws ends the connection and cannot spoil a call's finalizer. */
  private sendFirst(makeText: () => string | undefined): void {
    if (this.stopped) return
    this.urgent.add(makeText)
    this.wakeup.wake()
  }

  private prove(position: number): void {
    this.proven = Math.max(this.proven, position)
    if (!this.isFull) this.answeredPastWindow = 0
    if (this.probe !== undefined && (this.probe.position <= this.proven || !this.isFull)) this.probe = undefined
    this.wakeup.wake()
  }

  private get isFull(): boolean {
    return this.written - this.proven >= WINDOW && this.settings.protocol.ping !== undefined
  }

  private next(): Step | undefined {
    if (this.stopped) return undefined
    const urgent = this.urgent.take()
    if (urgent !== undefined) {
      const text = urgent()
      return text === undefined ? Effect.void : this.write(this.settings.framing.wrap(text))
    }

    const queue = this.queues.find(({ length }) => length > 0)
    if (queue === undefined && this.answers.length === 0) return undefined
    const answer = this.answeredPastWindow < ANSWER_ALLOWANCE ? this.answers.take() : undefined
    if (answer !== undefined) return this.sendAnswer(answer)
    const isShakingHands = this.queues.every(({ owner }) => owner === "handshake")
    if (!this.isFull || isShakingHands) return this.sendFrom(queue)
    return this.probe === undefined ? Effect.sync(() => this.askForProof()) : undefined
  }

  private sendAnswer({ kind, text }: Answer): Step {
    this.backlog[kind] -= sizeOf(text)
    if (this.isFull) this.answeredPastWindow += text.length
    return this.write(this.settings.framing.wrap(text))
  }

  private sendFrom(queue: SendQueue | undefined): Step | undefined {
    const message = queue?.take()
    return message && Effect.flatMap(this.calls.isLive(message), (live) => (live ? this.send(message) : Effect.void))
  }

  private askForProof(): void {
    this.probe = { id: this.calls.nextId(), position: this.written }
    this.ping(this.probe.id)
  }

  private send(message: Message): Step {
    if (message.state._tag !== "Waiting") return Effect.void
    const { text } = message.state
    message.state = { _tag: "Sent", carrier: this, position: this.written + text.length }
    if (message.id === undefined) {
      this.notification = message
      return Effect.map(this.write(text), () => {
        this.notification = undefined
        message.finish()
      })
    }
    this.requests.set(message.id, message)
    if (message.progressToken !== undefined) this.byToken.set(message.progressToken, message)
    return this.write(text)
  }

  private write(text: string): Step {
    this.written += text.length
    return this.link.write(text)
  }
}
