/**
 * Follows the primary that the Sentinels name. After a planned failover the old primary goes on serving for some ten
 * seconds as if nothing had happened, so only a Sentinel can tell a member that the fleet has moved.
 */
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { FleetError } from "../../FleetError.js"
import { type Client, openClient } from "./client.js"
import { keepConnected } from "./reconnecting.js"
import { clientOptions, firstToAnswer, type Seeds } from "./seeds.js"
import { CONNECTION_TIMEOUT, within } from "./time.js"
import { type Address, formatAddress, type Login } from "./url.js"

export interface Sentinel extends Login {
  readonly name: string
}

/** How often a member that asks nothing checks where the primary is, in milliseconds. */
const CHECK_EVERY = 500

const primaryKnownTo = (sentinel: Client, name: string): Effect.Effect<Address, FleetError> =>
  sentinel.send<[host: string, port: string] | null>("SENTINEL", "GET-MASTER-ADDR-BY-NAME", name).pipe(
    within(CONNECTION_TIMEOUT, sentinel.unavailable),
    Effect.flatMap((reply) =>
      reply === null
        ? Effect.fail(sentinel.unavailable(`this Sentinel knows no primary named ${JSON.stringify(name)}`))
        : Effect.succeed({ host: reply[0], port: Number(reply[1]) })
    )
  )

const openSentinel = (
  seeds: Seeds,
  { password, username }: Sentinel,
  seed: Address
): Effect.Effect<Client, FleetError, Scope> =>
  openClient({ ...clientOptions(seeds, seed, seed), username, password, database: 0 })

export const openPrimary = (seeds: Seeds, sentinel: Sentinel): Effect.Effect<Client, FleetError, Scope> =>
  firstToAnswer(seeds, (seed) =>
    openSentinel(seeds, sentinel, seed).pipe(
      Effect.flatMap((client) => primaryKnownTo(client, sentinel.name)),
      Effect.scoped,
      Effect.flatMap((address) => openClient(clientOptions(seeds, seed, address)))
    )
  )

/**
 * Abandons `primary` as soon as a Sentinel names another. The effect that it gives checks at once, and says whether a
 * Sentinel could be asked.
 */
export const watchPrimary = (
  seeds: Seeds,
  sentinel: Sentinel,
  primary: Client
): Effect.Effect<Effect.Effect<boolean>, never, Scope> =>
  Effect.gen(function* () {
    const check = (client: Client): Effect.Effect<void, FleetError> =>
      Effect.map(Effect.map(primaryKnownTo(client, sentinel.name), formatAddress), (named) => {
        if (named !== primary.address) primary.abandon(`Sentinel now names ${named} as the primary`)
      })

    const withSentinel = yield* keepConnected({
      open: (attempt) =>
        firstToAnswer({ ...seeds, attempt: seeds.attempt + attempt }, (seed) =>
          Effect.tap(openSentinel(seeds, sentinel, seed), (client) => Effect.onError(check(client), () => client.close))
        ),
      session: (client, ready) => Effect.andThen(ready, Effect.forever(Effect.delay(check(client), CHECK_EVERY))),
      logLines: { down: "RedisFleet is looking for a Sentinel.", back: "RedisFleet has found a Sentinel" }
    })
    return Effect.isSuccess(withSentinel(check))
  })
