/**
 * What one connection sends, and the requests that it has had no reply to.
 *
 * 1. One fiber writes, and ends with the connection, so nothing that was meant for this connection reaches the next.
 * 2. A WebSocket takes any amount without waiting. But the peer reads in order, so a reply proves that it has read
 *    everything up to that request. At most `WINDOW`, and one message, is written beyond that point. Then a ping asks
 *    for the proof, and messages stay in their lane, which they leave when their call ends.
 */
import { withoutYielding } from "@effect-inflight/core/adapter"
import * as Effect from "effect/Effect"
import type { ConnectionStatus } from "../../ConnectionStatus.js"
import { Bell } from "../bell.js"
import type { Calls } from "../calls/calls.js"
import { type Lane, Line } from "../calls/lane.js"
import type { Link } from "./link.js"
import type { Carrier, Message, Reply } from "../calls/message.js"
import type { Settings } from "../settings.js"

/** In characters. */
const WINDOW = 8 * 1024 * 1024

type Step = Effect.Effect<void, ConnectionStatus>

export class Outbox implements Carrier {
  /** Whether the socket has yet to take a write. */
  isWriting = false

  private readonly bell = new Bell()
  private readonly lanes: Array<Lane> = []
  /** Cancels and pings. They are few for each request, so they need not wait for the window. */
  private readonly urgent = new Line<() => string | undefined>()
  private readonly answers = new Line<{ readonly text: string }>()
  private sizeOfAnswers = 0

  private readonly requests = new Map<unknown, Message>()
  private readonly byToken = new Map<unknown, Message>()
  /** The notification that is being written. */
  private notification: Message | undefined

  private written = 0
  private proven = 0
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
      return Effect.flatMap(step ?? this.bell.wait, loop)
    }
    return withoutYielding(Effect.suspend(loop))
  }

  serve(lane: Lane): void {
    this.lanes.push(lane)
    const ring = (): void => this.bell.ring()
    lane.onAdd = ring
    ring()
  }

  /** Writes nothing more. */
  stop(): void {
    this.stopped = true
  }

  /** The messages that were sent and are not done. */
  get unfinished(): ReadonlyArray<Message> {
    return [...this.requests.values(), ...(this.notification === undefined ? [] : [this.notification])]
  }

  ping(id: number = this.calls.nextId()): void {
    this.sendFirst(() => this.settings.protocol.ping?.(id))
  }

  /** Queues the answer to a request of the peer's. `false` when too many are waiting. */
  answer(text: string): boolean {
    if (this.sizeOfAnswers > WINDOW) return false
    this.sizeOfAnswers += text.length
    this.answers.values.add({ text })
    this.bell.ring()
    return true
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

  reportProgress(token: unknown): void {
    this.byToken.get(token)?.bell.ring()
  }

  abandon(message: Message): void {
    const { id, method } = message
    if (id === undefined) return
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
    this.urgent.values.add(makeText)
    this.bell.ring()
  }

  private prove(position: number): void {
    this.proven = Math.max(this.proven, position)
    if (this.probe === undefined) return
    if (this.probe.position <= this.proven || !this.isFull) this.probe = undefined
    this.bell.ring()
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

    const lane = this.lanes.find(({ values }) => values.size > 0)
    if (lane === undefined && this.answers.values.size === 0) return undefined
    if (this.isFull) return this.probe === undefined ? Effect.sync(() => this.askForProof()) : undefined

    const answer = this.answers.take()
    if (answer !== undefined) {
      this.sizeOfAnswers -= answer.text.length
      return this.write(this.settings.framing.wrap(answer.text))
    }
    const message = lane?.take()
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
