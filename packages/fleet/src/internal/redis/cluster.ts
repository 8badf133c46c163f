/**
 * Follows a cluster's redirections. A Redis that stands alone is a node that never gives one.
 */
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { FleetError } from "../../FleetError.js"
import { type Client, openClient, type Outcome } from "./client.js"
import { clientOptions, firstToAnswer, type Seeds } from "./seeds.js"
import { CONNECTION_TIMEOUT, within } from "./time.js"
import { type Address, withoutBrackets } from "./url.js"

/** A node whose news is stale may name another that does not own the key either. */
const MAX_HOPS = 5

/** Reads `MOVED 3999 host:port`, or the same with `ASK`. A cluster that does not know its host names leaves the host out. */
const addressIn = (redirection: string, from: Address): Address => {
  const endpoint = redirection.slice(redirection.lastIndexOf(" ") + 1)
  const colon = endpoint.lastIndexOf(":")
  return { host: withoutBrackets(endpoint.slice(0, colon)) || from.host, port: Number(endpoint.slice(colon + 1)) }
}

/**
 * While a slot migrates, its owner answers `ASK` for the keys that have left, and the node that has them takes a command
 * only after `ASKING`. That is rare and passes, so each such command gets a connection of its own.
 */
const followingAsk = (
  owner: Client,
  open: (redirection: string) => Effect.Effect<Client, FleetError, Scope>
): Client => {
  const trySend = <A>(expected: ReadonlyArray<string>, ...command: Array<string>) =>
    Effect.gen(function* () {
      const outcome: Outcome<A> = yield* owner.trySend<A>([...expected, "ASK"], ...command)
      if ("reply" in outcome || !outcome.refusal.startsWith("ASK ")) return outcome
      const importer = yield* open(outcome.refusal)
      yield* importer.send("ASKING")
      return yield* importer.trySend<A>(expected, ...command)
    }).pipe(Effect.scoped)

  const send = <A>(...command: Array<string>): Effect.Effect<A, FleetError> =>
    Effect.flatMap(trySend<A>([], ...command), (outcome) =>
      "reply" in outcome ? Effect.succeed(outcome.reply) : Effect.fail(owner.unavailable(outcome.refusal))
    )

  return { ...owner, send, trySend }
}

/** Connects to the node that owns a key. */
export const openOwner = (seeds: Seeds, key: string): Effect.Effect<Client, FleetError, Scope> =>
  firstToAnswer(seeds, (seed) => {
    const open = (address: Address) => openClient(clientOptions(seeds, seed, address))
    const visit = (address: Address, hops: number): Effect.Effect<Client, FleetError, Scope> =>
      Effect.gen(function* () {
        const node = yield* open(address)
        const probe = yield* node.trySend(["MOVED", "ASK", "ERR unknown command"], "ZRANGE", key, "0", "0").pipe(
          within(CONNECTION_TIMEOUT, node.unavailable),
          Effect.onError(() => node.close)
        )
        if ("reply" in probe || probe.refusal.startsWith("ASK "))
          return followingAsk(node, (redirection) => open(addressIn(redirection, address)))

        yield* node.close
        if (!probe.refusal.startsWith("MOVED "))
          return yield* Effect.fail(node.unavailable("it has no ZRANGE. If it is a Sentinel, give the option sentinel"))
        if (hops === MAX_HOPS) return yield* Effect.fail(node.unavailable(probe.refusal))
        return yield* visit(addressIn(probe.refusal, address), hops + 1)
      })
    return visit(seed, 0)
  })
