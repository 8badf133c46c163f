/**
 * One connection at a time, made again whenever it is lost. Nothing is queued while the server is down.
 */
import { inRealTime } from "@effect-inflight/core/adapter"
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { FleetError } from "../../FleetError.js"
import type { Client } from "./client.js"
import { unavailable } from "./unavailable.js"

export interface Options<C> {
  /** `attempt` counts from 0. */
  readonly open: (attempt: number) => Effect.Effect<C, FleetError, Scope>
  /** Runs for the life of each client, and calls `ready` once it may be used. Its failure ends the client. */
  readonly session: (client: C, ready: Effect.Effect<void>) => Effect.Effect<never, FleetError>
  /** The lines for the log. The cause follows `down`. */
  readonly logLines: { readonly down: string; readonly back: string }
}

/**
 * Runs a step on the present client, and again on the next if that one turns out to be lost, so the step must be
 * harmless to repeat. It waits for the first attempt to connect, and for the first after a loss. Once an attempt has
 * failed, it fails at once.
 */
export type WithClient<C> = <A>(step: (client: C) => Effect.Effect<A, FleetError>) => Effect.Effect<A, FleetError>

const MAX_CAUSES = 100

/** A server that drops every connection is not called on again without a pause more often than this, in milliseconds. */
const RETRY_AT_ONCE_EVERY = 1000

// It is random so that a large fleet does not come back all at once.
const pause = Effect.suspend(() => Effect.sleep(200 + Math.random() * 400))

export const keepConnected = <C extends Client>({
  open,
  logLines,
  session
}: Options<C>): Effect.Effect<WithClient<C>, never, Scope> =>
  Effect.gen(function* () {
    /** How the last attempt went. It is pending while nothing is known of the server. */
    let outcome = yield* Deferred.make<C, FleetError>()
    let inUse: C | undefined = undefined
    // Each cause is logged once in an outage, however the attempts alternate between seeds.
    const reported = new Set<string>()
    let attempts = 0
    let retriedAt = -Infinity

    const conclude = (result: Effect.Effect<C, FleetError>): Effect.Effect<void> =>
      Effect.gen(function* () {
        if (yield* Deferred.isDone(outcome)) outcome = yield* Deferred.make<C, FleetError>()
        yield* Deferred.complete(outcome, result)
      })

    /** Whoever first notices a loss calls this, be it a step or the loop. */
    const retire = (client: C): Effect.Effect<void> =>
      Effect.map(Deferred.make<C, FleetError>(), (pending) => {
        if (inUse !== client) return
        inUse = undefined
        outcome = pending
      })

    const report = ({ message }: FleetError): Effect.Effect<void> =>
      Effect.gen(function* () {
        if (!reported.has(message)) yield* Effect.logWarning(`${logLines.down} ${message}`)
        reported.add(message)
        // The errors of a url's effect may all differ.
        if (reported.size > MAX_CAUSES) reported.clear()
      })

    const connectOnce = Effect.gen(function* () {
      let used = undefined as C | undefined
      const ready = (client: C): Effect.Effect<void> =>
        Effect.gen(function* () {
          if (reported.size > 0) yield* Effect.logInfo(logLines.back)
          reported.clear()
          used = inUse = client
          yield* conclude(Effect.succeed(client))
        })
      const error = yield* open(attempts++).pipe(
        Effect.flatMap((client) => Effect.raceFirst(session(client, ready(client)), client.lost)),
        Effect.scoped,
        Effect.flip
      )
      yield* report(error)

      if (used === undefined) return yield* Effect.andThen(conclude(Effect.fail(error)), pause)
      // A lost connection says little of the server, which may only have dropped one that was idle.
      yield* retire(used)
      if (performance.now() < retriedAt + RETRY_AT_ONCE_EVERY) yield* pause
      retriedAt = performance.now()
    })

    yield* Effect.addFinalizer(() => {
      inUse = undefined
      return conclude(Effect.fail(unavailable("this member has closed")))
    })
    yield* connectOnce.pipe(Effect.forever, inRealTime, Effect.interruptible, Effect.forkScoped)

    const withClient: WithClient<C> = (step) =>
      Effect.flatMap(
        Effect.suspend(() => Deferred.await(outcome)),
        (client) =>
          Effect.catchTag(step(client), "FleetError", (error) =>
            client.isLost() ? Effect.andThen(retire(client), withClient(step)) : Effect.fail(error)
          )
      )
    return withClient
  })
