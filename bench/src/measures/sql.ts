import { TransactionService } from "@effect-inflight/core"
import { TrackedSql } from "@effect-inflight/sql"
import { PgClient } from "@effect/sql-pg"
import { Context, Effect, Layer, Redacted } from "effect"
import { postgresServer } from "../../../support/databases.js"
import { startChild } from "../child.js"
import { cpuTime, expectCount, type Measure } from "../measure.js"
import { hammer } from "./server.js"

const QUERIES = 1000
const timeout = "30 seconds"

export const query: Measure = {
  title: "Processor time of a trivial query to PostgreSQL",
  unit: "µs",
  contenders: ["bare", "Effect.timeout", "TrackedSql"],
  baseline: "Effect.timeout",
  rounds: 15,
  prepare: (contender) =>
    Effect.gen(function* () {
      const { url } = yield* postgresServer()
      const context = yield* Layer.build(
        Layer.merge(PgClient.layer({ url: Redacted.make(url) }), TransactionService.layer())
      )
      const plain = Context.get(context, PgClient.PgClient)
      const sql =
        contender === "TrackedSql" ? yield* Effect.provide(TrackedSql.make(plain, { timeout }), context) : plain
      const select = Effect.suspend(() => sql`SELECT relname FROM pg_class WHERE oid = ${1259}`)
      const limited: Effect.Effect<ReadonlyArray<unknown>, unknown> = contender === "Effect.timeout"
        ? Effect.timeout(select, timeout)
        : select
      const one = Effect.flatMap(limited, (rows) => expectCount("rows", rows.length, 1))
      const round = Effect.replicateEffect(one, QUERIES, { discard: true })
      yield* Effect.replicateEffect(round, 5, { discard: true })
      return Effect.map(cpuTime(round), (micros) => micros / QUERIES)
    })
}

const CONNECTIONS = 10
/** In milliseconds. */
const TURN = 1000
const WARM_UP = 8000

/** Only the backend's own process is counted: the load, the database and the upstream each have another. */
export const request: Measure = {
  title: "Processor time of a request that makes one query and one outgoing request",
  unit: "µs",
  contenders: ["bare", "Effect.timeout", "tracked"],
  baseline: "Effect.timeout",
  rounds: 15,
  heats: 3,
  prepare: (contender) =>
    Effect.gen(function* () {
      const { url } = yield* postgresServer()
      const upstream = yield* startChild<string>("upstream")
      const { ask, hello: port } = yield* startChild<number>("backend", contender, url, upstream.hello)
      const costOver = (millis: number): Effect.Effect<number> =>
        Effect.gen(function* () {
          const before = yield* ask<number>("time")
          const until = performance.now() + millis
          const counts = yield* Effect.promise(() =>
            Promise.all(Array.from({ length: CONNECTIONS }, () => hammer(port, "/users/42", until)))
          )
          return ((yield* ask<number>("time")) - before) / counts.reduce((a, b) => a + b)
        })
      return yield* Effect.as(costOver(WARM_UP), costOver(TURN))
    })
}
