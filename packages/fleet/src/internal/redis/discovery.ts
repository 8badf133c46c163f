/**
 * Finds the one server that a fleet meets at: the primary that owns its keys. Every member connects there, so a cluster
 * or a set under Sentinel looks like a single Redis to the rest of this package.
 */
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { FleetError } from "../../FleetError.js"
import type { Client } from "./client.js"
import { openOwner } from "./cluster.js"
import type { Seeds } from "./seeds.js"
import { openPrimary, type Sentinel, watchPrimary } from "./sentinel.js"

export interface Primary extends Client {
  /** Abandons the client if the fleet now meets elsewhere. It gives `false` when that cannot be found out. */
  readonly verify: Effect.Effect<boolean>
}

export const discover = (
  seeds: Seeds,
  sentinel: Sentinel | undefined,
  key: string
): Effect.Effect<Primary, FleetError, Scope> =>
  Effect.gen(function* () {
    // A node that has been replaced says so itself, in reply to the next command.
    if (sentinel === undefined) return { ...(yield* openOwner(seeds, key)), verify: Effect.succeed(true) }
    const client = yield* openPrimary(seeds, sentinel)
    return { ...client, verify: yield* watchPrimary(seeds, sentinel, client) }
  })
