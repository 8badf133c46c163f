/**
 * The ledger's entries in Redis: a sorted set of their JSON, each scored with its end. Like the roster's key, it has no
 * expiry of its own.
 */
import * as Effect from "effect/Effect"
import type { FleetError } from "../../FleetError.js"
import type { Link } from "./connection.js"
import type { Ledger } from "./ledger.js"
import { isTombstone, type LedgerEntry, readLedgerEntry } from "./protocol.js"
import { CANNOT_WRITE, type Heartbeat } from "./roster.js"

export interface Synchronized {
  /** What the ledger had and Redis lacked. */
  readonly missing: ReadonlyArray<LedgerEntry>
  /** How many of those Redis took from this member before any other. `undefined` when it refused them. */
  readonly written: number | undefined
}

export interface LimitStore {
  /** Merges what Redis has into the ledger. */
  readonly load: (link: Link) => Effect.Effect<unknown, FleetError>
  /** Loads, and then makes Redis hold what the ledger holds. */
  readonly synchronize: (link: Link) => Effect.Effect<Synchronized, FleetError>
}

/** A key that cannot be used must not cost a member its link, as under an ACL that allows the roster's key alone. */
const REFUSALS = [...CANNOT_WRITE, "NOPERM", "WRONGTYPE"]

const identify = (entry: LedgerEntry): string => `${entry.id} ${isTombstone(entry)}`

export const makeLimitStore = (ledger: Ledger, clock: Pick<Heartbeat, "now">): LimitStore => {
  const warnings = new Set<string>()
  const warnOnce = (what: string): Effect.Effect<void> => {
    if (warnings.has(what)) return Effect.void
    warnings.add(what)
    return Effect.logWarning(`RedisFleet ${what}`)
  }

  /** A command on the key. It gives `undefined` when Redis refuses. */
  const send = <A>(link: Link, command: string, ...rest: Array<string>): Effect.Effect<A | undefined, FleetError> =>
    Effect.flatMap(link.trySend<A>(REFUSALS, command, link.names.limits, ...rest), (outcome) =>
      "reply" in outcome
        ? Effect.succeed(outcome.reply)
        : Effect.as(warnOnce(`cannot keep its limits in Redis: ${outcome.refusal}`), undefined)
    )

  /** Gives the stored entries by their texts, or `undefined` when Redis will not show them. */
  const load = (link: Link): Effect.Effect<ReadonlyMap<string, LedgerEntry> | undefined, FleetError> =>
    Effect.gen(function* () {
      const texts = yield* send<Array<string>>(link, "ZRANGE", "0", "-1")
      const stored = new Map<string, LedgerEntry>()
      for (const text of texts ?? []) {
        const entry = readLedgerEntry(text)
        if (entry !== undefined) stored.set(text, entry)
        else yield* warnOnce("ignored a stored limit that is malformed, or of a version that it does not know")
      }
      yield* ledger.merge([...stored.values()])
      return texts && stored
    })

  const synchronize: LimitStore["synchronize"] = (link) =>
    Effect.gen(function* () {
      const stored = yield* load(link)
      if (stored === undefined) return { missing: ledger.entries(), written: undefined }

      const present = new Set(Array.from(stored.values(), identify))
      const missing = ledger.entries().filter((entry) => !present.has(identify(entry)))
      const scored = missing.flatMap((entry) => [String(entry.endsAt), JSON.stringify(entry)])
      const written = missing.length > 0 ? yield* send<number>(link, "ZADD", ...scored) : 0

      // A Redis that is full still deletes, so a removed limit goes even when its tombstone is refused.
      const removed = [...stored].filter(([, entry]) => !isTombstone(entry) && isTombstone(ledger.get(entry.id)))
      if (removed.length > 0) yield* send(link, "ZREM", ...removed.map(([text]) => text))
      const { now } = clock
      if ([...stored.values()].some(({ endsAt }) => endsAt <= now))
        yield* send(link, "ZREMRANGEBYSCORE", "-inf", String(now))
      return { missing, written }
    })

  return { load, synchronize }
}
