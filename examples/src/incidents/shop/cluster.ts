// Runs a shop as several processes that share a Redis, and sends them visitors.
import { Effect, Scope } from "effect"
import { randomUUID } from "node:crypto"
import { get } from "node:http"
import { redisServer } from "../../../../support/redisServer.js"
import { forkReplica } from "../../replicas.js"
import type { Incident } from "../staging.js"

export interface Visit {
  readonly path: string
  readonly tenant?: string
}

export interface Tally {
  answered: number
  lost: number
}

export interface Cluster {
  readonly page: Incident["page"]
  /** Starts one more replica, which gets its share of all visitors, and gives its name. */
  readonly grow: Effect.Effect<string>
  /** Sends each replica up to 50 such requests a second, answered or not. Gives what takes the tally so far. */
  readonly flood: (visit: Visit) => Effect.Effect<Effect.Effect<Tally>, never, Scope.Scope>
  /** Sends each replica these requests, at most 10 a second and one at a time. */
  readonly sample: (visits: ReadonlyArray<Visit>) => Effect.Effect<Tally>
}

/** Whether the answer was a 200. Each visit has a connection of its own, so none is lost to one that was closed as idle. */
const visit = (url: string, { path, tenant }: Visit): Effect.Effect<boolean> =>
  Effect.async((resume, signal) => {
    const headers = tenant === undefined ? {} : { "x-api-key": `key-of-${tenant}` }
    get(url + path, { agent: false, headers, signal }, (response) =>
      resume(Effect.succeed(response.resume().statusCode === 200))
    ).on("error", () => resume(Effect.succeed(false)))
  })

const send = (url: string, what: Visit, tally: Tally): Effect.Effect<void> =>
  Effect.map(visit(url, what), (ok) => void tally[ok ? "answered" : "lost"]++)

/** Starts two replicas of the program. */
export const cluster = (program: URL, env: Record<string, string> = {}): Effect.Effect<Cluster, never, Scope.Scope> =>
  Effect.gen(function* () {
    const scope = yield* Effect.scope
    const token = randomUUID()
    const shared = { ...env, ADMIN_TOKEN: token, REDIS_URL: (yield* redisServer()).url }
    const urls: Array<string> = []
    let started = 0

    const grow = Effect.suspend(() => forkReplica(program, `shop-${++started}`, shared)).pipe(
      Effect.tap(({ url }) => urls.push(url)),
      Effect.map(({ name }) => name),
      Effect.orDie,
      Scope.extend(scope)
    )
    yield* Effect.all([grow, grow], { concurrency: 2 })

    const flood: Cluster["flood"] = (what) =>
      Effect.gen(function* () {
        const tally = { answered: 0, lost: 0 }
        // The health check keeps the pace to what the machine can take, so the flood uses up slots and not the processor.
        const wave = (url: string) =>
          Effect.zipRight(
            Effect.replicateEffect(Effect.fork(send(url, what, tally)), 5),
            visit(url, { path: "/ready" })
          )
        const waves = Effect.suspend(() => Effect.forEach([...urls], wave))
        yield* waves.pipe(Effect.delay("100 millis"), Effect.forever, Effect.forkScoped)
        return Effect.sync(() => {
          const soFar = { ...tally }
          tally.answered = tally.lost = 0
          return soFar
        })
      })

    const sample: Cluster["sample"] = (visits) =>
      Effect.gen(function* () {
        const tally = { answered: 0, lost: 0 }
        const inTurn = (url: string) =>
          Effect.forEach(visits, (what) => Effect.delay(send(url, what, tally), "100 millis"))
        yield* Effect.forEach([...urls], inTurn, { concurrency: "unbounded" })
        return tally
      })

    return { page: { url: `${urls[0]}/inflight`, token }, grow, flood, sample }
  })
