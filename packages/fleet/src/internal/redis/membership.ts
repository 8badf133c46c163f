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
import { makeMember } from "../member.js"
import { answer, type Answerer, ignored } from "./answering.js"
import { makeAsker } from "./asking.js"
import { connect, type Link, type Options as ConnectionOptions } from "./connection.js"
import { afterWork, beforeClosing } from "./lingering.js"
import { readMessage } from "./protocol.js"
import { Attendance } from "./roster.js"
import { toService } from "./service.js"
import { onItsOwn, PATIENCE, within } from "./time.js"
import { unavailable } from "./unavailable.js"

export interface Settings extends Omit<ConnectionOptions, "session"> {
  readonly instance: string | undefined
  readonly replyTimeout: Duration.Duration
}

/** Start-up waits this long at most, so that with a healthy Redis the others see this member from its first call. */
const JOIN_WAIT = Duration.millis(200)

/** The longest that closing waits for Redis to confirm that this member has left. */
const FAREWELL = Duration.millis(100)

export const join = (settings: Settings): Effect.Effect<FleetService, never, TransactionService | Scope.Scope> =>
  Effect.gen(function* () {
    const service = yield* TransactionService
    const member = yield* makeMember(settings.instance)
    const attendance = new Attendance(member.instance)
    const asker = yield* makeAsker(member.instance, attendance, settings.replyTimeout)
    let closed = false
    const answerer: Answerer = {
      member,
      attendance,
      turn: yield* makeSemaphore(1),
      hold: (task) => (closed ? beforeClosing(service, task) : task)
    }

    const receive = (link: Link, text: string): Effect.Effect<void> => {
      const message = readMessage(text)
      if (message === undefined) return ignored
      if (message.type === "answer") return asker.receive(message)
      return answer(answerer, link, message).pipe(
        Effect.catchTag("FleetError", ({ message }) =>
          Effect.logWarning(`RedisFleet could not answer a question. ${message}`)
        ),
        // Core dies of an argument that it refuses.
        Effect.matchCauseEffect({ onFailure: () => ignored, onSuccess: () => Effect.void })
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
            .pipe(within(PATIENCE, link.unavailable), Effect.andThen(attendance.attend(link, ready)))
      })
    )

    // The cancel that ends the last call must still get its answer.
    const disconnect = Effect.andThen(
      onItsOwn(Effect.timeoutOption(FiberSet.awaitEmpty(receiving), FAREWELL)),
      Scope.close(lifetime, Exit.void)
    )

    const connection = yield* Effect.acquireRelease(Effect.provideService(listen, Scope.Scope, lifetime), () => {
      closed = true
      // It leaves the roster now, since a process may exit the moment that its service has closed.
      const leave = onItsOwn(Effect.ignore(Effect.timeoutOption(attendance.leave, FAREWELL)))
      return Effect.andThen(leave, afterWork(service, disconnect))
    })
    yield* onItsOwn(Effect.ignore(connection.link(JOIN_WAIT)))

    const link = Effect.suspend((): Effect.Effect<Link, FleetError> =>
      closed ? Effect.fail(unavailable("this member has closed")) : connection.link(settings.replyTimeout)
    )
    return toService(member, (request, value, only) => asker.ask(link, request, value, only))
  })
