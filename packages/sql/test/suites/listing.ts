import { Transaction } from "@effect-inflight/core"
import { TrackedSql } from "@effect-inflight/sql"
import { SqlResolver } from "@effect/sql"
import { describe, expect } from "@effect/vitest"
import { Effect, Exit, Fiber, Schema, Scope, Stream } from "effect"
import { inspect } from "node:util"
import { major } from "../../../../support/major.js"
import { afterSleep, type Database } from "../databases.js"
import { cancellingSleep, tester, verdictOf } from "../harness.js"

export const listing = (db: Database): void =>
  void describe("the list of calls", () => {
    const test = tester(db)

    test(
      "has a transaction under its request and a statement under that, with the server's id of the connection",
      function* ({ service, slowWrite, sql, untilSleeping }) {
        const transaction = TrackedSql.withOptions(sql.withTransaction(slowWrite(1)), { labels: { job: "import" } })
        yield* Effect.fork(service.run(transaction, { description: "POST /items", labels: { tenant: "acme" } }))
        const [{ id }] = yield* untilSleeping
        const calls = yield* service.list()
        const labels = { tenant: "acme", db: "main", job: "import", "db.phase": "running", "db.pid": String(id) }
        expect(calls).toMatchObject([
          { description: "POST /items" },
          { operation: "TRANSACTION", parentId: calls[0].id, labels },
          { operation: "INSERT items", parentId: calls[1].id, labels }
        ])
        yield* service.cancelAll()
      },
      { sql: { labels: { db: "main" } } }
    )

    test("has no value of a statement, and neither have Recent, the error and the log", function* (scene) {
      const { logs, service, sql } = scene
      const sleep = sql.unsafe(afterSleep(db, 600))
      const write = sql`INSERT INTO items SELECT 987654, CONCAT('inline-secret', CAST(${"bound-secret"} AS char(20)))
        WHERE ${sleep} -- comment-secret`
      const error = yield* cancellingSleep(scene, Effect.flip(write))
      const recent = yield* service.recent
      expect(recent[0].transaction.description).toMatch(/^INSERT INTO items SELECT \?, CONCAT\(\?, CAST/)
      expect(inspect([error, error.message, recent, logs], { depth: 20 })).not.toMatch(/secret|987654/)
    })

    test("has a stream as one call, for as long as it is read", function* ({ insert, service, sql }) {
      yield* Effect.all([insert(1), insert(2)])
      const seen = Stream.mapEffect(sql`SELECT id FROM items`.stream, () => service.list())
      const [first] = yield* Stream.runCollect(seen)
      expect(first).toMatchObject([{ operation: "SELECT items", labels: { "db.phase": "running" } }])
    })

    test("has one call for a statement of a client that was tracked twice", function* (scene) {
      const again = yield* TrackedSql.make(scene.sql, { labels: { db: "again" } })
      yield* Effect.fork(again.unsafe(scene.slowRead.compile()[0]))
      expect(yield* scene.untilPhases("running")).toMatchObject([{ labels: { db: "again" } }])
      yield* scene.service.cancelAll()
    })

    // On Effect 3 a batch has one caller.
    if (major === 4) {
      test("has a detached batch under no caller, so that a cancel of one spares the others", function* (scene) {
        const { insert, service, sql, untilPhases } = scene
        yield* Effect.all([insert(1), insert(2)])
        const pool = yield* Scope.make()
        yield* Scope.extend(Effect.all([sql.reserve, sql.reserve]), pool)
        const execute = (ids: Array<number>) => Transaction.detach(sql`SELECT id FROM items WHERE ${sql.in("id", ids)}`)
        const Result = Schema.Struct({ id: Schema.Number })
        const items = SqlResolver.findById({ Id: Schema.Number, Result, ResultId: ({ id }) => id, execute })
        const user = (id: number) =>
          Effect.fork(service.run(SqlResolver.request(id, items), { description: `user ${id}` }))
        const users = [yield* user(1), yield* user(2)]
        expect((yield* untilPhases("pool")).at(-1).parentId).toBeUndefined()
        yield* service.cancelWhere({ description: "user 1" })
        yield* Scope.close(pool, Exit.void)
        expect(yield* verdictOf(users[0])).toMatch(/^Cancelled Requested/)
        expect(yield* Fiber.join(users[1])).toEqual({ id: 2 })
      })
    }
  })
