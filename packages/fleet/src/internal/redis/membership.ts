/**
 * A member's life in a Redis fleet: it joins, asks and answers, and leaves.
 */
import { TransactionService } from "@effect-inflight/core"
import { makeSemaphore } from "@effect-inflight/core/adapter"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as FiberSet from "effect/FiberSet"
import * as Scope from "effect/Scope"
import type { FleetError } from "../../FleetError.js"
import type { FleetService } from "../../FleetService.js"
import type { JsonSchema } from "../jsonSchema.js"
import { makeMember } from "../member.js"
import { onlyAnswer, type Reply } from "../reply.js"
import { answer, type Answerer, logIgnored, ownReply } from "./answering.js"
import { makeAsker } from "./asking.js"
import { connect, type Link, type Options as ConnectionOptions } from "./connection.js"
import { afterWork, beforeClosing } from "./lingering.js"
import { readMessage, type Request } from "./protocol.js"
import { Heartbeat, type Roster, readRoster } from "./roster.js"
import { type Ask, toService } from "./service.js"
import { CONNECTION_TIMEOUT, inOwnFiber, within } from "./time.js"
import { unavailable } from "./unavailable.js"

export interface Settings extends Omit<ConnectionOptions, "session"> {
  readonly instance: string | undefined
  readonly replyTimeout: Duration.Duration
}

/** Start-up waits this long at most, so that with a healthy Redis the others see this member from its first call. */
const JOIN_WAIT = Duration.millis(200)

/** The longest that closing waits for Redis to confirm that this member has left. */
const LEAVE_WAIT = Duration.millis(100)

export const join = (settings: Settings): Effect.Effect<FleetService, never, TransactionService | Scope.Scope> =>
  Effect.gen(function* () {
    const service = yield* TransactionService
    const member = yield* makeMember(settings.instance)
    const heartbeat = new Heartbeat(member.instance)
    const asker = yield* makeAsker(member.instance, heartbeat, settings.replyTimeout)
    // Silent Sentinels must leave the primary time to answer.
    const rosterOver = (link: Link): Effect.Effect<Roster, FleetError> =>
      readRoster(link, Duration.times(settings.replyTimeout, 0.5))
    let closed = false
    const answerer: Answerer = {
      member,
      heartbeat,
      largeAnswerLock: yield* makeSemaphore(1),
      hold: (task) => (closed ? beforeClosing(service, task) : task)
    }

    const receive = (link: Link, text: string): Effect.Effect<void> => {
      const message = readMessage(text)
      if (message === undefined) return logIgnored
      if (message.type === "answer") return asker.receive(message)
      return answer(answerer, link, message).pipe(
        Effect.catchTag("FleetError", ({ message }) =>
          Effect.logWarning(`RedisFleet could not answer a question. ${message}`)
        ),
        // Core dies of an argument that it refuses.
        Effect.matchCauseEffect({ onFailure: () => logIgnored, onSuccess: () => Effect.void })
      )
    }

    const lifetime = yield* Scope.make()
    const receiving = yield* Effect.provideService(FiberSet.make(), Scope.Scope, lifetime)
    const listen = Effect.flatMap(FiberSet.runtime(receiving)(), (fork) =>
      connect({
        ...settings,
        session: (link, ready) =>
          link
            .subscribe([link.names.everyone, link.names.inbox(member.instance)], (text) =>
              // Not on the stack of the client's parser, where an answer would resume the program that asked.
              queueMicrotask(() => fork(Effect.interruptible(Effect.suspend(() => receive(link, text)))))
            )
            .pipe(within(CONNECTION_TIMEOUT, link.unavailable), Effect.andThen(heartbeat.attend(link, ready)))
      })
    )

    // The cancel that ends the last call must still get its answer.
    const disconnect = Effect.andThen(
      inOwnFiber(Effect.timeoutOption(FiberSet.awaitEmpty(receiving), LEAVE_WAIT)),
      Scope.close(lifetime, Exit.void)
    )

    const connection = yield* Effect.acquireRelease(Effect.provideService(listen, Scope.Scope, lifetime), () => {
      closed = true
      // It leaves the roster now, since a process may exit the moment that its service has closed.
      const leave = inOwnFiber(Effect.ignore(Effect.timeoutOption(heartbeat.leave, LEAVE_WAIT)))
      return Effect.andThen(leave, afterWork(service, disconnect))
    })
    yield* inOwnFiber(Effect.ignore(connection.use(JOIN_WAIT, () => Effect.void)))

    const whileOpen = <A>(effect: Effect.Effect<A, FleetError>): Effect.Effect<A, FleetError> =>
      Effect.suspend(() => (closed ? Effect.fail(unavailable("this member has closed")) : effect))
    const roster = whileOpen(connection.use(settings.replyTimeout, rosterOver))

    const ask: Ask = <A>(request: Request, value: JsonSchema<A>, only?: string) =>
      only === member.instance
        ? // This needs no Redis, so an operator can still see and stop the calls of the instance that serves the page.
          whileOpen(Effect.map(ownReply(member, request), (reply) => onlyAnswer(only, reply as Reply<A>)))
        : asker.ask(roster, request, value, only)
    return toService(member, ask)
  })
