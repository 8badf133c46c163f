/**
 * One connection to Redis at a time, made again whenever it is lost. Nothing is queued while there is none.
 */
import { inRealTime } from "@effect-inflight/core/adapter"
import * as Deferred from "effect/Deferred"
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { FleetError } from "../../FleetError.js"
import type { Client } from "./client.js"
import { discover, type Sentinel } from "./discovery.js"
import { type Names, namesOf } from "./protocol.js"
import { within } from "./time.js"
import { unavailable, unavailableAt, withSchemeHint } from "./unavailable.js"
import type { Target } from "./url.js"

/** A client, and the fleet's names in the database that it has selected. */
export interface Link extends Client {
  readonly names: Names
}

export interface Options {
  /** Runs before each attempt. */
  readonly target: Effect.Effect<Target, FleetError>
  readonly namespace: string
  readonly sentinel: Sentinel | undefined
  readonly pem: object | undefined
  /** Runs for the life of each link, and calls `ready` once it may be used. Its failure ends the link. */
  readonly session: (link: Link, ready: Effect.Effect<void>) => Effect.Effect<never, FleetError>
}

export interface Connection {
  /** Fails at once while Redis is down. It waits only for the first attempt to connect, and for `patience` at most. */
  readonly link: (patience: Duration.Duration) => Effect.Effect<Link, FleetError>
}

const MAX_CAUSES = 100

export const connect = ({ namespace, pem, sentinel, ...options }: Options): Effect.Effect<Connection, never, Scope> =>
  Effect.gen(function* () {
    const attempted = yield* Deferred.make<void>()
    let current: Effect.Effect<Link, FleetError> | undefined = undefined
    let blame = (silence: string): FleetError => unavailable(`its url gave ${silence}`)
    // Each cause is logged once in an outage, however the attempts alternate between seeds.
    const reported = new Set<string>()
    let attempts = 0

    const become = (state: Effect.Effect<Link, FleetError>): Effect.Effect<void> =>
      Effect.suspend(() => {
        current = state
        return Effect.asVoid(Deferred.succeed(attempted, undefined))
      })

    const onUp = (link: Link): Effect.Effect<void> =>
      Effect.gen(function* () {
        if (reported.size > 0) yield* Effect.logInfo("RedisFleet has joined its fleet")
        reported.clear()
        yield* become(Effect.succeed(link))
      })

    const onDown = (error: FleetError): Effect.Effect<void> =>
      Effect.gen(function* () {
        if (!reported.has(error.message)) yield* Effect.logWarning(`RedisFleet will keep trying. ${error.message}`)
        reported.add(error.message)
        // The errors of a url's effect may all differ.
        if (reported.size > MAX_CAUSES) reported.clear()
        yield* become(Effect.fail(error))
      })

    const live = Effect.gen(function* () {
      const target = yield* options.target
      blame = (silence) => unavailableAt(target.seeds[0], target, withSchemeHint(target.secure, silence))
      const names = namesOf(namespace, target.database)
      const link = { ...(yield* discover({ target, sentinel, pem, key: names.members }, attempts++)), names }
      return yield* Effect.raceFirst(options.session(link, onUp(link)), link.lost)
    })

    // The pause is random so that a large fleet does not come back all at once.
    const pause = Effect.suspend(() => Effect.sleep(200 + Math.random() * 400))
    yield* Effect.addFinalizer(() => become(Effect.fail(unavailable("this member has closed"))))
    yield* live.pipe(
      Effect.catchTag("FleetError", onDown),
      Effect.scoped,
      Effect.andThen(pause),
      Effect.forever,
      inRealTime,
      Effect.interruptible,
      Effect.forkScoped
    )

    const link = (patience: Duration.Duration): Effect.Effect<Link, FleetError> =>
      Effect.suspend(
        () =>
          current ??
          Deferred.await(attempted).pipe(
            within(patience, (silence) => blame(silence)),
            Effect.andThen(link(patience))
          )
      )
    return { link }
  })
