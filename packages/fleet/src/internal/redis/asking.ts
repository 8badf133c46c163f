/**
 * Sends questions and gathers their answers.
 */
import { type Codec, makeSemaphore, type Semaphore } from "@effect-inflight/core/adapter"
import * as Deferred from "effect/Deferred"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Schema from "effect/Schema"
import type { Scope } from "effect/Scope"
import type { Answers } from "../../Answers.js"
import type { FleetError } from "../../FleetError.js"
import { ALL_ANSWERS_BYTES, ANSWER_BYTES, ASKED_BYTES, AWAITED_BYTES, jsonBytes } from "../sizes.js"
import { logIgnored } from "./answering.js"
import { forEveryRelease } from "./compatibility.js"
import type { Link } from "./connection.js"
import { type Answer, hasLargeAnswer, type Question, type Request, VERSION } from "./protocol.js"
import type { Heartbeat, Roster } from "./roster.js"
import { Tally } from "./tally.js"
import { inOwnFiber, within } from "./time.js"

export interface Asker {
  /** Asks every member, or `only` that one, and returns when they have answered or at the reply timeout. */
  readonly ask: <A>(
    readRoster: Effect.Effect<Roster, FleetError>,
    request: Request,
    value: Codec<A>,
    only?: string
  ) => Effect.Effect<Answers<A>, FleetError>
  /** An answer that comes too late is dropped. */
  readonly receive: (answer: Answer) => Effect.Effect<void>
}

/** Holds bytes until the scope closes, and gives the way to let some go sooner. */
const reserve = (pool: Semaphore, bytes: number): Effect.Effect<(part: number) => Effect.Effect<void>, never, Scope> =>
  Effect.uninterruptibleMask((restore) =>
    Effect.gen(function* () {
      let held = bytes === 0 ? 0 : yield* restore(pool.take(bytes))
      const release = (part: number): Effect.Effect<void> =>
        Effect.suspend(() => {
          const released = Math.min(part, held)
          held -= released
          return Effect.asVoid(pool.release(released))
        })
      yield* Effect.addFinalizer(() => release(bytes))
      return release
    })
  )

/** Publishes, and gives the number of members that heard it. */
const publish = (link: Link, channel: string, text: string, expected: number): Effect.Effect<number, FleetError> =>
  Effect.gen(function* () {
    const receivers = yield* link.send<number>("PUBLISH", channel, text)
    if (receivers <= expected) return receivers
    // That figure includes tools that watch a pattern, and this one does not. Redis may not allow it.
    const exact = yield* link.trySend<[string, number]>(["NOPERM", "ERR"], "PUBSUB", "NUMSUB", channel)
    return "reply" in exact ? Math.min(receivers, exact.reply[1]) : receivers
  })

export const makeAsker = (
  instance: string,
  heartbeat: Heartbeat,
  replyTimeout: Duration.Duration
): Effect.Effect<Asker> =>
  Effect.gen(function* () {
    const asked = yield* makeSemaphore(ASKED_BYTES)
    const awaited = yield* makeSemaphore(AWAITED_BYTES)
    const open = new Map<number, (answer: Answer) => Effect.Effect<void>>()
    let nextId = 1
    /** How many heard the last question for everyone. It stands in for a roster that has been lost. */
    let fleetSize = 1

    const ask: Asker["ask"] = <A>(
      readRoster: Effect.Effect<Roster, FleetError>,
      request: Request,
      schema: Codec<A>,
      only: string | undefined
    ) =>
      Effect.gen(function* () {
        const { answersIt, ...requests } = forEveryRelease(request)
        yield* reserve(asked, Math.min(jsonBytes(requests), ASKED_BYTES))
        const { link, members, now, verified } = yield* readRoster
        const readAt = performance.now()
        const expected = [...new Set([instance, ...members])].filter((name) => only === undefined || name === only)

        const shares = only === undefined ? Math.max(expected.length, fleetSize) : 1
        const large = hasLargeAnswer(request)
        const room = large ? Math.min(ANSWER_BYTES, Math.floor(ALL_ANSWERS_BYTES / shares)) : 0
        const release = yield* reserve(awaited, room * shares)

        const id = nextId++
        const tally = new Tally<A>(expected)
        const complete = yield* Deferred.make<void>()
        const check = Effect.suspend(() => (tally.isComplete ? Deferred.succeed(complete, undefined) : Effect.void))
        const isValue = Schema.is(schema)
        yield* Effect.addFinalizer(() => Effect.sync(() => open.delete(id)))
        open.set(id, ({ from, omitted, preferred, value }) => {
          if (!answersIt && !preferred) tally.record(from, undefined)
          else if (isValue(value)) tally.record(from, omitted === undefined ? { value } : { value, omitted })
          else return logIgnored
          return release(room).pipe(Effect.andThen(check), Effect.asVoid)
        })

        // Both waits start later than this reckons, so a question has expired by the time that it is reported unanswered.
        const expiresAt = now + (performance.now() - readAt) + Duration.toMillis(replyTimeout)
        const header = { v: VERSION, type: "question", id, from: instance, sentAt: now, expiresAt } as const
        const question: Question = { ...header, ...requests, ...(large && { room }) }
        const channel = only === undefined ? link.names.everyone : link.names.inbox(only)
        const gathering = yield* Effect.forkScoped(Effect.timeoutOption(Deferred.await(complete), replyTimeout))
        tally.listeners = yield* publish(link, channel, JSON.stringify(question), expected.length).pipe(
          within(replyTimeout, link.unavailable)
        )
        if (only === undefined) fleetSize = tally.listeners
        else if (tally.listeners > 0) tally.expect(only)
        yield* check
        yield* Fiber.await(gathering)

        const found = only !== undefined && tally.listeners + expected.length > 0
        return tally.toAnswers(!found && (!verified || heartbeat.doubts(members)))
      }).pipe(Effect.scoped, inOwnFiber)

    return { ask, receive: (answer) => open.get(answer.id)?.(answer) ?? Effect.void }
  })
