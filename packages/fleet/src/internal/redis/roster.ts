/**
 * Who is in the fleet: a sorted set of names, each scored with the time, by Redis's clock, at which it expires.
 *
 * The roster only names members. One that is not in it still hears every question, and answers. The key itself has no
 * expiry, because the usual eviction policy takes keys that have one.
 */
import type * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import type { FleetError } from "../../FleetError.js"
import type { Link } from "./connection.js"
import { CONNECTION_TIMEOUT, within } from "./time.js"

const BEAT_EVERY = 3000
const LIFETIME = 12_000

/** The ways in which a Redis that still passes messages on refuses to write: it is full, or cannot save or replicate. */
export const CANNOT_WRITE = ["OOM", "MISCONF", "NOREPLICAS"]

export const redisTime = (link: Link): Effect.Effect<number, FleetError> =>
  Effect.map(link.send<[string, string]>("TIME"), ([seconds, micros]) => Number(seconds) * 1000 + Number(micros) / 1000)

/** What a member finds out before it asks. */
export interface Roster {
  readonly link: Link
  readonly members: ReadonlyArray<string>
  /** When the roster was read, by Redis's clock. */
  readonly now: number
  /** Whether the link is known to lead to the server that the fleet meets at. */
  readonly verified: boolean
}

/** `timeout` is how long the link's verification may take. Questions go on without one. */
export const readRoster = (link: Link, timeout: Duration.Duration): Effect.Effect<Roster, FleetError> =>
  Effect.gen(function* () {
    const verified = Option.contains(yield* Effect.timeoutOption(link.verify, timeout), true)
    const [entries, now] = yield* Effect.zip(
      link.send<Array<[string, number]>>("ZRANGE", link.names.members, "0", "-1", "WITHSCORES"),
      redisTime(link),
      { concurrent: true }
    )
    return { link, now, verified, members: entries.filter(([, expiry]) => expiry > now).map(([name]) => name) }
  })

/** This member's place in the roster, and what its heartbeats have learnt. */
export class Heartbeat {
  private state: "new" | "listed" | "refused" | "left" = "new"
  /** The last one over which the entry was written. */
  private link: Link | undefined = undefined
  /** By `performance.now()`. */
  private doubtUntil = 0
  /** Redis's clock is at least this far ahead of `performance.now()`. */
  private offset = -Infinity

  constructor(private readonly instance: string) {}

  /** Whether a roster that was just read may have lost names. A member that is not listening then goes unnoticed. */
  doubts(members: ReadonlyArray<string>): boolean {
    return this.isRefused || !members.includes(this.instance) || performance.now() < this.doubtUntil
  }

  /** Whether Redis refused the last renewal. */
  get isRefused(): boolean {
    return this.state === "refused"
  }

  /** A time that Redis's clock has surely reached, and only just. It takes no round trip. */
  get now(): number {
    return performance.now() + this.offset
  }

  /** Renews the entry, and so checks the link. */
  beat(link: Link): Effect.Effect<void, FleetError> {
    return Effect.flatMap(redisTime(link), (now) => {
      this.offset = now - performance.now()
      return this.state === "left" ? Effect.void : this.renew(link, Math.round(now))
    }).pipe(within(CONNECTION_TIMEOUT, link.unavailable))
  }

  /** Goes on until the link fails. */
  keepBeating(link: Link): Effect.Effect<never, FleetError> {
    return Effect.forever(Effect.delay(this.beat(link), BEAT_EVERY))
  }

  /** Leaves the roster for good. */
  get leave(): Effect.Effect<unknown, FleetError> {
    return Effect.suspend(() => {
      this.state = "left"
      return this.link?.send("ZREM", this.link.names.members, this.instance) ?? Effect.void
    })
  }

  private doubtForAHeartbeat(): void {
    this.doubtUntil = performance.now() + BEAT_EVERY
  }

  private renew(link: Link, now: number): Effect.Effect<void, FleetError> {
    // The old primary may have taken names that it never passed on. Their owners need a moment to follow.
    if (this.link !== undefined && this.link.address !== link.address) this.doubtForAHeartbeat()
    this.link = link
    const key = link.names.members
    const add = link.trySend<number>(CANNOT_WRITE, "ZADD", key, String(now + LIFETIME), this.instance)
    return Effect.flatMap(add, (result) => {
      const before = this.state
      if (before === "left") return Effect.void
      if ("refusal" in result) {
        this.state = "refused"
        if (before === "refused") return Effect.void
        return Effect.logWarning(`RedisFleet goes on without its roster, which Redis will not write: ${result.refusal}`)
      }
      this.state = "listed"
      // The entry had been lost, as in an eviction or a restart of Redis. The others need a heartbeat to put theirs back.
      if (before !== "new" && result.reply === 1) this.doubtForAHeartbeat()
      return Effect.asVoid(link.trySend(CANNOT_WRITE, "ZREMRANGEBYSCORE", key, "-inf", String(now)))
    })
  }
}
