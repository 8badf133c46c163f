/**
 * Connects to the hosts that a URL names, and to those that they name in turn.
 */
import * as Deferred from "effect/Deferred"
import * as Effect from "effect/Effect"
import { isIP } from "node:net"
import type { FleetError } from "../../FleetError.js"
import type { Options as ClientOptions } from "./client.js"
import type { Address, Target } from "./url.js"

export interface Seeds {
  readonly target: Target
  readonly pem: object | undefined
  /** Each attempt starts at another seed, so that one with stale news cannot hold a member off. */
  readonly attempt: number
}

/** How long a seed may be silent before the next is tried beside it, in milliseconds. */
const HEAD_START = 250

/** How to connect to an `address` that was learnt from a `seed`. */
export const clientOptions = ({ pem, target }: Seeds, seed: Address, address: Address): ClientOptions => ({
  ...address,
  username: target.username,
  password: target.password,
  database: target.database,
  family: target.family,
  // Servers name each other by IP address, while a managed service's certificate is for the name in the URL.
  tls: target.secure ? { name: [address.host, seed.host].find((host) => isIP(host) === 0), pem } : undefined
})

/** The result of the first seed for which `trySeed` succeeds. The others are interrupted. */
export const firstToAnswer = <A, R>(
  { attempt, target: { seeds } }: Seeds,
  trySeed: (seed: Address) => Effect.Effect<A, FleetError, R>
): Effect.Effect<A, FleetError, R> => {
  const from = (tried: number): Effect.Effect<A, FleetError, R> => {
    const own = trySeed(seeds[(attempt + tried) % seeds.length] ?? seeds[0])
    if (tried === seeds.length - 1) return own
    return Effect.flatMap(Deferred.make<void>(), (failed) =>
      Effect.race(
        Effect.tapError(own, () => Deferred.succeed(failed, undefined)),
        Effect.flatMap(Effect.timeoutOption(Deferred.await(failed), HEAD_START), () => from(tried + 1))
      )
    )
  }
  return from(0)
}
