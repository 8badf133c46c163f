import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import type { Answers } from "../../Answers.js"
import type { FleetError } from "../../FleetError.js"
import type { Send } from "./connection.js"
import type { Endpoint } from "./endpoint.js"
import { type Answer, type Names, type Question, type Request, VERSION } from "./protocol.js"
import { readRoster } from "./roster.js"
import { onItsOwn, within } from "./time.js"

/** Sends questions and gathers their answers. */
export class Asker {
  private nextId = 1
  /** For each open question, what takes an answer and says whether it was well formed. */
  private readonly open = new Map<number, (answer: Answer) => boolean>()

  constructor(
    private readonly instance: string,
    private readonly endpoint: Endpoint,
    private readonly names: Names,
    private readonly replyTimeout: Duration.Duration
  ) {}

  /** `false` for a malformed answer. One that comes too late is dropped. */
  receive(answer: Answer): boolean {
    return this.open.get(answer.id)?.(answer) ?? true
  }

  /** Asks every member, or `only` that one, and returns when they have answered or at the reply timeout. */
  ask<A>(send: Send, request: Request, schema: Schema.Schema<A>, only?: string): Effect.Effect<Answers<A>, FleetError> {
    const { endpoint, instance, names, replyTimeout } = this
    return Effect.gen(this, function* () {
      const { members, now } = yield* within(endpoint, replyTimeout)(readRoster(send, names.members))
      const silent = new Set([instance, ...members].filter((name) => only === undefined || name === only))
      if (silent.size === 0) return { answers: [], unreachable: [] }

      const id = this.nextId++
      const values = new Map<string, A>()
      const complete = yield* Effect.makeLatch()
      const isValue = Schema.is(schema)
      yield* Effect.addFinalizer(() => Effect.sync(() => this.open.delete(id)))
      this.open.set(id, ({ from, value }) => {
        if (!isValue(value)) return false
        values.set(from, value)
        silent.delete(from)
        if (silent.size === 0) complete.unsafeOpen()
        return true
      })

      // Both waits start after `now`, so a question has expired by the time that it is reported as unanswered.
      const expiresAt = now + Duration.toMillis(replyTimeout)
      const question: Question = { v: VERSION, type: "question", id, from: instance, sentAt: now, expiresAt, request }
      const publish = send("PUBLISH", only === undefined ? names.everyone : names.inbox(only), JSON.stringify(question))
      const gathering = yield* Effect.fork(Effect.timeoutOption(complete.await, replyTimeout))
      yield* within(endpoint, replyTimeout)(publish)
      yield* gathering

      const answers = [...values].map(([instance, value]) => ({ instance, value }))
      return { answers: answers.sort((a, b) => (a.instance < b.instance ? -1 : 1)), unreachable: [...silent].sort() }
    }).pipe(Effect.scoped, onItsOwn)
  }
}
