/**
 * A member's connection to the server that its fleet meets at.
 */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { FleetError } from "../../FleetError.js"
import { discover, type Primary } from "./discovery.js"
import { type Names, namesOf } from "./protocol.js"
import { keepConnected } from "./reconnecting.js"
import type { Sentinel } from "./sentinel.js"
import { within } from "./time.js"
import { unavailable, unavailableAt, withSchemeHint } from "./unavailable.js"
import type { Target } from "./url.js"

/** A client, and the fleet's names in the database that it has selected. */
export interface Link extends Primary {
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
  /** Runs a step that is harmless to repeat, within `timeout`, which includes any wait for a link. */
  readonly use: <A>(
    timeout: Duration.Duration,
    step: (link: Link) => Effect.Effect<A, FleetError>
  ) => Effect.Effect<A, FleetError>
}

export const connect = ({ namespace, pem, sentinel, ...options }: Options): Effect.Effect<Connection, never, Scope> =>
  Effect.gen(function* () {
    let toError = (silence: string): FleetError => unavailable(`its url gave ${silence}`)

    const open = (attempt: number): Effect.Effect<Link, FleetError, Scope> =>
      Effect.gen(function* () {
        const target = yield* options.target
        toError = (silence) => unavailableAt(target.seeds[0], target, withSchemeHint(target.secure, silence))
        const names = namesOf(namespace, target.database)
        const primary = yield* discover({ target, pem, attempt }, sentinel, names.members)
        toError = primary.unavailable
        return { ...primary, names }
      })

    const logLines = { down: "RedisFleet will keep trying.", back: "RedisFleet has joined its fleet" }
    const withLink = yield* keepConnected({ open, session: options.session, logLines })
    return { use: (timeout, step) => withLink(step).pipe(within(timeout, (silence) => toError(silence))) }
  })
