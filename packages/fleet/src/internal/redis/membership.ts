/**
 * A member's life in a Redis fleet: it joins, asks and answers, and leaves.
 */
import { TransactionService } from "@effect-inflight/core"
import { type Codec, makeSemaphore } from "@effect-inflight/core/adapter"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as FiberSet from "effect/FiberSet"
import * as Scope from "effect/Scope"
import type { FleetError } from "../../FleetError.js"
import type { FleetService } from "../../FleetService.js"
import { makeMember } from "../member.js"
import { onlyAnswer, type Reply } from "../reply.js"
import { answer, type Answerer, logIgnored, ownReply } from "./answering.js"
import { type Asker, makeAsker } from "./asking.js"
import { connect, type Link, type Options as ConnectionOptions } from "./connection.js"
import { makeLedger } from "./ledger.js"
import { makeLimitChanges, shareLimits, type Sharer } from "./limitSharing.js"
import { makeLimitStore } from "./limitStore.js"
import { afterWork, ifServiceLivesOn } from "./lingering.js"
import { readMessage, type Request } from "./protocol.js"
import type { WithClient } from "./reconnecting.js"
import { Heartbeat, readRoster, type Roster } from "./roster.js"
import { type Ask, toService } from "./service.js"
import { CONNECTION_TIMEOUT, inOwnFiber, within } from "./time.js"
import { unavailable } from "./unavailable.js"

export interface Settings extends Omit<ConnectionOptions, "session"> {
  readonly instance: string | undefined
  readonly replyTimeout: Duration.Duration
}

/** Start-up waits this long at most, so that with a healthy Redis the first call is listed, and meets the limits. */
const JOIN_WAIT = Duration.millis(200)

/** The longest that closing waits for Redis to confirm that this member has left. */
const LEAVE_WAIT = Duration.millis(100)

const receive = (answerer: Answerer, asker: Asker, link: Link, text: string): Effect.Effect<void> => {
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

export const join = (settings: Settings): Effect.Effect<FleetService, never, TransactionService | Scope.Scope> =>
  Effect.gen(function* () {
    const service = yield* TransactionService
    const member = yield* makeMember(settings.instance)
    const { instance } = member
    const heartbeat = new Heartbeat(instance)
    const ledger = yield* makeLedger(member.limits, heartbeat)
    const asker = yield* makeAsker(instance, heartbeat, settings.replyTimeout)
    // Silent Sentinels must leave the primary time to answer.
    const rosterOver = (link: Link): Effect.Effect<Roster, FleetError> =>
      readRoster(link, Duration.times(settings.replyTimeout, 0.5))
    const answerer: Answerer = { member, ledger, heartbeat, largeAnswerLock: yield* makeSemaphore(1) }
    const sharer: Sharer = { instance, ledger, store: makeLimitStore(ledger, heartbeat), heartbeat, asker, rosterOver }

    // The connection may outlast the layer, so it has a scope of its own.
    const lifetime = yield* Scope.make()
    const receiving = yield* Effect.provideService(FiberSet.make(), Scope.Scope, lifetime)
    const fork = yield* FiberSet.runtime(receiving)()
    const answered = FiberSet.awaitEmpty(receiving)

    const session: ConnectionOptions["session"] = (link, ready) =>
      Effect.gen(function* () {
        // Not on the stack of the client's parser, where an answer would resume the program that asked.
        const onMessage = (text: string): void =>
          queueMicrotask(() => fork(Effect.interruptible(Effect.suspend(() => receive(answerer, asker, link, text)))))
        const channels = [link.names.everyone, link.names.inbox(instance)]
        yield* link.subscribe(channels, onMessage).pipe(within(CONNECTION_TIMEOUT, link.unavailable))
        yield* heartbeat.beat(link)
        return yield* Effect.raceFirst(heartbeat.keepBeating(link), shareLimits(sharer, link, ready))
      })

    const disconnect = Effect.gen(function* () {
      yield* inOwnFiber(Effect.timeoutOption(answered, LEAVE_WAIT))
      yield* Scope.close(lifetime, Exit.void)
      // No removal can reach its limits now. They still protect a service that is on its way out.
      if (ledger.entries().length > 0) yield* ifServiceLivesOn(service, ledger.liftAll)
    })

    let closed = false
    const open = Effect.provideService(connect({ ...settings, session }), Scope.Scope, lifetime)
    const connection = yield* Effect.acquireRelease(open, () => {
      closed = true
      // It leaves the roster now, since a process may exit the moment that its service has closed.
      const leave = inOwnFiber(Effect.ignore(Effect.timeoutOption(heartbeat.leave, LEAVE_WAIT)))
      return Effect.andThen(leave, afterWork(service, answered, disconnect))
    })
    yield* inOwnFiber(Effect.ignore(connection.use(JOIN_WAIT, () => Effect.void)))

    const whileOpen = <A>(effect: Effect.Effect<A, FleetError>): Effect.Effect<A, FleetError> =>
      Effect.suspend(() => (closed ? Effect.fail(unavailable("this member has closed")) : effect))
    const withLink: WithClient<Link> = (step) => whileOpen(connection.use(settings.replyTimeout, step))

    const ask: Ask = <A>(request: Request, value: Codec<A>, only?: string) =>
      only === instance
        ? // This needs no Redis, so an operator can still see and stop the calls of the instance that serves the page.
          whileOpen(Effect.map(ownReply(answerer, request), (reply) => onlyAnswer(only, reply as Reply<A>)))
        : asker.ask(withLink(rosterOver), request, value, only)
    return toService(member, ask, makeLimitChanges(sharer, withLink))
  })
