/**
 * A member's copy of the fleet's added limits and of their tombstones. It keeps those limits in force on the service.
 *
 * Copies agree in whatever order their entries arrive, because an entry never changes, a tombstone wins over its limit,
 * and both are dropped at the same time: the limit's own end, by Redis's clock.
 */
import type { Limit } from "@effect-inflight/core"
import { illegal, inRealTime, makeSemaphore } from "@effect-inflight/core/adapter"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import { randomBytes } from "node:crypto"
import type { MemberLimits } from "../limits.js"
import { MAX_LEDGER_ENTRIES } from "../sizes.js"
import { type AddedLimit, isTombstone, type LedgerEntry, VERSION } from "./protocol.js"
import type { Heartbeat } from "./roster.js"

export interface Ledger {
  readonly entries: () => Array<LedgerEntry>
  readonly get: (id: string) => LedgerEntry | undefined
  /** Makes an entry for a new limit. It dies, and changes nothing, when this member has no room for one. */
  readonly add: (limit: Limit, millis: number, endsAt: number) => Effect.Effect<AddedLimit>
  /** Takes in entries from elsewhere, and says whether this member had room for their limits. */
  readonly merge: (entries: ReadonlyArray<LedgerEntry>) => Effect.Effect<boolean>
  /** Leaves a tombstone. It also removes a limit that code has added to this member's service alone. */
  readonly remove: (id: string) => Effect.Effect<boolean>
  /** Takes all of its limits off the service. */
  readonly liftAll: Effect.Effect<void>
}

export const makeLedger = (limits: MemberLimits, clock: Pick<Heartbeat, "now">): Effect.Effect<Ledger> =>
  Effect.map(makeSemaphore(1), (lock) => {
    const held = new Map<string, LedgerEntry>()
    /** A limit that the service has rejected is offered again, since it may only have had too many. */
    const states = new Map<string, "inForce" | "rejected">()

    const impose = ({ duration, endsAt, id, limit }: AddedLimit, now: number): Effect.Effect<void> =>
      Effect.gen(function* () {
        // After a failover to a Redis whose clock is behind, the end would be further off than was asked for.
        const result = yield* Effect.exit(limits.add(limit, Math.min(duration, endsAt - now), id))
        if (Exit.isFailure(result) && !states.has(id))
          yield* Effect.logWarning("RedisFleet cannot apply a limit: this instance has too many, or cannot read it")
        states.set(id, Exit.isSuccess(result) ? "inForce" : "rejected")
      })

    const lift = (id: string): Effect.Effect<boolean> =>
      Effect.suspend(() => (states.delete(id) ? Effect.as(limits.remove(id), true) : Effect.succeed(false)))

    /** It lifts first, to make room. The service also ends a limit by itself, as it must while Redis is down. */
    const enforce = Effect.gen(function* () {
      const { now } = clock
      for (const entry of held.values()) {
        if (entry.endsAt <= now) held.delete(entry.id)
        if (entry.endsAt <= now || isTombstone(entry)) yield* lift(entry.id)
      }
      for (const entry of held.values()) {
        if (!isTombstone(entry) && states.get(entry.id) !== "inForce") yield* impose(entry, now)
      }
    })

    const add: Ledger["add"] = (limit, duration, endsAt) =>
      Effect.gen(function* () {
        if (held.size >= MAX_LEDGER_ENTRIES) {
          const most = `${MAX_LEDGER_ENTRIES} limits have been added, which is the most`
          return yield* Effect.die(illegal(`${most}. A removed one counts until its own end`))
        }
        const id = yield* limits.add(limit, duration, randomBytes(8).toString("hex"))
        const entry: AddedLimit = { v: VERSION, id, endsAt, duration, limit }
        held.set(id, entry)
        states.set(id, "inForce")
        return entry
      })

    const merge: Ledger["merge"] = (entries) =>
      Effect.gen(function* () {
        for (const entry of entries) if (isTombstone(entry) || !held.has(entry.id)) held.set(entry.id, entry)
        yield* enforce
        return entries.every(({ id }) => states.get(id) !== "rejected")
      })

    const remove: Ledger["remove"] = (id) =>
      Effect.suspend(() => {
        const entry = held.get(id)
        if (entry === undefined) return limits.remove(id)
        held.set(id, { v: VERSION, id, endsAt: entry.endsAt, removed: true })
        return lift(id)
      })

    const atomically = <A>(change: Effect.Effect<A>): Effect.Effect<A> =>
      lock.withPermits(1)(Effect.uninterruptible(inRealTime(change)))

    return {
      entries: () => [...held.values()],
      get: (id) => held.get(id),
      add: (limit, duration, endsAt) => atomically(add(limit, duration, endsAt)),
      merge: (entries) => atomically(merge(entries)),
      remove: (id) => atomically(remove(id)),
      liftAll: atomically(Effect.suspend(() => Effect.forEach([...states.keys()], lift, { discard: true })))
    }
  })
