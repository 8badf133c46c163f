/**
 * Finds the one server that a fleet meets at: the primary that owns its roster. Every member connects there, so a cluster
 * or a set under Sentinel looks like a single Redis to the rest of this package.
 */
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import { isIP } from "node:net"
import type { FleetError } from "../../FleetError.js"
import { type Client, openClient, type Options as ClientOptions } from "./client.js"
import { PATIENCE, within } from "./time.js"
import type { Address, Login, Target } from "./url.js"

export interface Sentinel extends Login {
  readonly name: string
}

export interface Options {
  readonly target: Target
  readonly sentinel: Sentinel | undefined
  readonly pem: object | undefined
  /** The key of the roster. */
  readonly key: string
}

const clientOptions = ({ pem, target }: Options, seed: Address, address: Address): ClientOptions => ({
  ...address,
  username: target.username,
  password: target.password,
  database: target.database,
  family: target.family,
  // Servers name each other by IP address, while a managed service's certificate is for the name in the URL.
  tls: target.secure ? { name: isIP(address.host) === 0 ? address.host : seed.host, pem } : undefined
})

const viaSentinel = (
  options: Options,
  { name, password, username }: Sentinel,
  seed: Address
): Effect.Effect<Client, FleetError, Scope> =>
  Effect.gen(function* () {
    const sentinel = yield* openClient({ ...clientOptions(options, seed, seed), username, password, database: 0 })
    const primary = yield* sentinel
      .send<[host: string, port: string] | null>("SENTINEL", "GET-MASTER-ADDR-BY-NAME", name)
      .pipe(within(PATIENCE, sentinel.unavailable), Effect.ensuring(sentinel.close))
    if (primary === null)
      return yield* Effect.fail(sentinel.unavailable(`this Sentinel knows no primary named ${JSON.stringify(name)}`))
    return yield* openClient(clientOptions(options, seed, { host: primary[0], port: Number(primary[1]) }))
  })

/** A node of a cluster that does not own a key answers with the address of the one that does. */
const MOVED = /^MOVED \d+ \[?(.*?)\]?:(\d+)$/

const NOT_HERE = /^(MOVED|ERR unknown command) /

const viaNode = (options: Options, seed: Address): Effect.Effect<Client, FleetError, Scope> =>
  Effect.gen(function* () {
    const node = yield* openClient(clientOptions(options, seed, seed))
    const probe = yield* node.trySend(NOT_HERE, "ZRANGE", options.key, "0", "0").pipe(
      within(PATIENCE, node.unavailable),
      Effect.onError(() => node.close)
    )
    if ("reply" in probe) return node
    yield* node.close
    const [, host, port] = MOVED.exec(probe.refusal) ?? []
    if (port === undefined)
      return yield* Effect.fail(node.unavailable("it has no ZRANGE. If it is a Sentinel, give the option sentinel"))
    // A cluster that does not know its own host names leaves the host out.
    return yield* openClient(clientOptions(options, seed, { host: host || seed.host, port: Number(port) }))
  })

/** Tries each seed in turn. Each `attempt` starts at another, so that one with stale news cannot hold a member off. */
export const discover = (options: Options, attempt: number): Effect.Effect<Client, FleetError, Scope> => {
  const { sentinel, target } = options
  const first = attempt % target.seeds.length
  return Effect.firstSuccessOf(
    [...target.seeds.slice(first), ...target.seeds.slice(0, first)].map((seed) =>
      sentinel === undefined ? viaNode(options, seed) : viaSentinel(options, sentinel, seed)
    )
  )
}
