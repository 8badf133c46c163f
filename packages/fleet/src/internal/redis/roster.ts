/**
 * Who is in the fleet: a sorted set of names, each scored with the time, by Redis's clock, at which it expires.
 */
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import type { FleetError } from "../../FleetError.js"
import type { Send } from "./connection.js"
import type { Endpoint } from "./endpoint.js"
import { onItsOwn, PATIENCE, within } from "./time.js"

const HEARTBEAT = 3000
const LIFETIME = 12_000

/** The longest that closing waits for Redis to confirm that this member has left. */
const FAREWELL = 100

export const redisTime = (send: Send): Effect.Effect<number, FleetError> =>
  Effect.map(send<[string, string]>("TIME"), ([seconds, micros]) => Number(seconds) * 1000 + Number(micros) / 1000)

export const readRoster = (
  send: Send,
  key: string
): Effect.Effect<{ readonly now: number; readonly members: ReadonlyArray<string> }, FleetError> =>
  Effect.zipWith(
    send<Array<[string, number]>>("ZRANGE", key, "0", "-1", "WITHSCORES"),
    redisTime(send),
    (entries, now) => ({ now, members: entries.filter(([, expiry]) => expiry > now).map(([name]) => name) }),
    { concurrent: true }
  )

/** Keeps this member in the roster until the scope closes. */
export const attend =
  (endpoint: Endpoint, key: string, instance: string) =>
  (send: Send, joined: Effect.Effect<void>): Effect.Effect<never, FleetError, Scope> => {
    const announce = Effect.gen(function* () {
      const now = Math.round(yield* redisTime(send))
      yield* send("ZADD", key, String(now + LIFETIME), instance)
      yield* send("ZREMRANGEBYSCORE", key, "-inf", String(now))
      yield* send("PEXPIRE", key, String(LIFETIME))
    }).pipe(within(endpoint, PATIENCE))

    const leave = send("ZREM", key, instance).pipe(Effect.timeout(FAREWELL), Effect.ignore, onItsOwn)
    return Effect.addFinalizer(() => leave).pipe(
      Effect.zipRight(announce),
      Effect.zipRight(joined),
      Effect.zipRight(Effect.forever(Effect.delay(announce, HEARTBEAT)))
    )
  }
