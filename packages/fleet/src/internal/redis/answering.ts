import { Filter } from "@effect-inflight/core"
import * as Effect from "effect/Effect"
import type { FleetError } from "../../FleetError.js"
import type { Member } from "../member.js"
import type { Send } from "./connection.js"
import { type Answer, type Names, type Question, type Request, VERSION } from "./protocol.js"
import { redisTime } from "./roster.js"

/** A cancel that took no longer than this to arrive, in milliseconds, applies to the calls that run now. */
const PROMPT = 100

type Cancel = Extract<Request, { readonly op: `cancel${string}` }>

/** `age` is how long ago the cancel was sent. A late one spares the calls that have started since. */
const cancel = (member: Member, request: Cancel, age: number): Effect.Effect<number | boolean> => {
  const options = { reason: request.reason, details: request.details }
  const late = age > PROMPT
  switch (request.op) {
    case "cancel":
      return request.instance === member.instance ? member.cancel(request.id, options) : Effect.succeed(false)
    case "cancelAll":
      return late ? member.cancelWhere({ olderThan: age }, options) : member.cancelAll(options)
    case "cancelWhere": {
      const { filter } = request
      const narrowed = late ? { ...filter, olderThan: (filter.olderThan ?? 0) + age } : filter
      return Effect.zipRight(Filter.validateForCancel(filter), member.cancelWhere(narrowed, options))
    }
  }
}

/** Does what a question asks, and sends the answer to the asker's inbox. */
export const answer = (
  member: Member,
  send: Send,
  names: Names,
  question: Question
): Effect.Effect<void, FleetError> => {
  const { request } = question
  const reply = (value: unknown): Effect.Effect<void, FleetError> => {
    const message: Answer = { v: VERSION, type: "answer", id: question.id, from: member.instance, value }
    return send("PUBLISH", names.inbox(question.from), JSON.stringify(message))
  }
  if (request.op === "list") return Effect.flatMap(member.list(request.filter, { limit: request.limit }), reply)
  if (request.op === "stats") return Effect.flatMap(member.stats, reply)
  if (request.op === "recent") return Effect.flatMap(member.recent, reply)

  // The question may have waited in a buffer while this process, or Redis, was frozen. The round trip counts because
  // a freeze can also fall between Redis telling the time and this process hearing it.
  return Effect.suspend(() => {
    const asked = performance.now()
    return Effect.flatMap(redisTime(send), (time) => {
      const roundTrip = performance.now() - asked
      if (time + roundTrip >= question.expiresAt)
        return Effect.logWarning(`RedisFleet ignored a ${request.op} that arrived too late`)
      // The cancel is at least as old as either figure. Any doubt goes to it: it must reach every call from before it.
      return Effect.flatMap(cancel(member, request, Math.max(time - question.sentAt, roundTrip)), reply)
    })
  })
}
