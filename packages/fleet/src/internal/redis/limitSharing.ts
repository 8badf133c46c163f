/**
 * Keeps the members' ledgers alike. Redis stores the entries for the members that connect later, and a broadcast tells
 * those that are connected. A change is stored before it is broadcast, and a member subscribes before it loads, so it
 * meets one or the other.
 */
import type { Limit } from "@effect-inflight/core"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Schema from "effect/Schema"
import type { Scope } from "effect/Scope"
import type { Answers } from "../../Answers.js"
import type { FleetError } from "../../FleetError.js"
import type { LimitAdded, LimitRemoved } from "../../Limits.js"
import type { Asker } from "./asking.js"
import type { Link } from "./connection.js"
import type { Ledger } from "./ledger.js"
import type { LimitStore } from "./limitStore.js"
import { LedgerEntries, type LedgerEntry, type Request } from "./protocol.js"
import type { WithClient } from "./reconnecting.js"
import type { Heartbeat, Roster } from "./roster.js"
import { CONNECTION_TIMEOUT, inOwnFiber, within } from "./time.js"

export interface Sharer {
  readonly instance: string
  readonly ledger: Ledger
  readonly store: LimitStore
  readonly heartbeat: Heartbeat
  readonly asker: Asker
  readonly rosterOver: (link: Link) => Effect.Effect<Roster, FleetError>
}

/** In milliseconds. */
const SYNCHRONIZE_EVERY = 1000

/** How long a joining member waits for the others' ledgers before it trusts a store that may be stale, in milliseconds. */
const LEDGER_WAIT = 500

/**
 * Brings the ledger up to date, runs `ready`, and then writes back whatever Redis loses, until the link fails. Members
 * that joined while Redis lacked an entry hear of it from here.
 */
export const shareLimits = (
  { asker, heartbeat, ledger, rosterOver, store }: Sharer,
  link: Link,
  ready: Effect.Effect<void>
): Effect.Effect<never, FleetError> =>
  Effect.gen(function* () {
    const synchronize = store.synchronize(link).pipe(within(CONNECTION_TIMEOUT, link.unavailable))
    const broadcast = (entries: ReadonlyArray<LedgerEntry>): Effect.Effect<unknown, never, Scope> =>
      Effect.forkScoped(Effect.ignore(asker.ask(rosterOver(link), { op: "mergeLedger", entries }, Schema.Boolean)))

    // What has changed since Redis began to refuse writes is known only to the members.
    if (heartbeat.isRefused) {
      const fetching = yield* asker.ask(rosterOver(link), { op: "ledger" }, LedgerEntries).pipe(
        Effect.flatMap(({ answers }) => ledger.merge(answers.flatMap(({ value }) => value))),
        Effect.forkScoped
      )
      yield* Effect.timeoutOption(Fiber.await(fetching), LEDGER_WAIT)
    }

    const first = yield* synchronize
    if (first.missing.length > 0) yield* broadcast(first.missing)
    yield* ready
    while (true) {
      const { missing, written = 0 } = yield* Effect.delay(synchronize, SYNCHRONIZE_EVERY)
      if (written > 0) yield* broadcast(missing)
    }
  }).pipe(Effect.scoped)

/** When one of these fails, nothing has changed. */
export interface LimitChanges {
  readonly add: (limit: Limit, millis: number) => Effect.Effect<LimitAdded, FleetError>
  readonly remove: (id: string) => Effect.Effect<LimitRemoved, FleetError>
}

export const makeLimitChanges = (
  { asker, instance, ledger, rosterOver, store }: Sharer,
  withLink: WithClient<Link>
): LimitChanges => {
  const prepare = inOwnFiber(withLink((link) => Effect.tap(rosterOver(link), () => store.load(link))))

  /** It cannot fail: the change has been made here, and is written back from here if it gets no further now. */
  const spread = ({ members }: Roster, request: Request): Effect.Effect<Answers<boolean>> =>
    Effect.gen(function* () {
      const stored = yield* inOwnFiber(withLink(store.synchronize)).pipe(
        Effect.match({ onSuccess: ({ written }) => written !== undefined, onFailure: () => false })
      )
      const others = members.filter((name) => name !== instance).sort()
      const answers = yield* asker
        .ask(withLink(rosterOver), request, Schema.Boolean)
        .pipe(Effect.orElseSucceed((): Answers<boolean> => ({ answers: [], unreachable: others, incomplete: true })))
      return stored ? answers : { ...answers, incomplete: true }
    })

  return {
    add: (limit, millis) =>
      Effect.gen(function* () {
        const roster = yield* prepare
        const entry = yield* ledger.add(limit, millis, Math.ceil(roster.now + millis))
        const { answers, ...gaps } = yield* spread(roster, { op: "mergeLedger", entries: [entry] })
        return { id: entry.id, ...gaps, ...(answers.some(({ value }) => !value) && { incomplete: true }) }
      }),
    remove: (id) =>
      Effect.gen(function* () {
        const roster = yield* prepare
        const removed = yield* ledger.remove(id)
        const tombstone = ledger.get(id)
        // Without an entry, it may be a limit that code has added to one other instance.
        const request: Request = tombstone ? { op: "mergeLedger", entries: [tombstone] } : { op: "removeLimit", id }
        const { answers, ...gaps } = yield* spread(roster, request)
        // The ledger's clock runs a little behind, so it may still hold a limit that has just ended.
        if (tombstone) return { removed: removed && tombstone.endsAt > roster.now, ...gaps }
        return { removed: removed || answers.some(({ value }) => value), ...gaps }
      })
  }
}
