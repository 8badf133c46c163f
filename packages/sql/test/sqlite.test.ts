import { Transaction } from "@effect-inflight/core"
import { TrackedSql } from "@effect-inflight/sql"
import { describe, expect, it } from "@effect/vitest"
import { Cause, Effect, Fiber, TestClock } from "effect"
import { eventually } from "../../../support/soon.js"
import { sqlite } from "./databases.js"
import { tester, verdictOf } from "./harness.js"
import { differential } from "./suites/differential.js"

describe("SQLite", () => {
  const db = sqlite()
  const test = tester(db)
  differential(db)

  test(
    "a transaction is listed, times out and rolls back",
    function* ({ ids, insert, logs, service, sql }) {
      const transaction = yield* Effect.fork(sql.withTransaction(Effect.andThen(insert(1), Effect.never)))
      yield* eventually(service.stats, ({ succeeded }) => expect(succeeded).toBe(1))
      expect((yield* service.list()).map(({ labels }) => labels)).toEqual([{ "db.phase": "running" }])
      yield* TestClock.adjust("1 second")
      expect(yield* verdictOf(transaction)).toBe("SqlError Deadline RolledBack")
      yield* insert(2)
      expect([yield* ids, logs]).toEqual([[2], []])
    },
    { sql: { transactionTimeout: "1 second" } }
  )

  test("a heartbeat in a transaction keeps the job around it alive", function* ({ ids, insert, service, sql }) {
    const step = (id: number) => Effect.all([insert(id), TestClock.adjust("600 millis"), Transaction.heartbeat])
    yield* service.run(sql.withTransaction(Effect.forEach([1, 2, 3], step)), { idleTimeout: "1 second" })
    expect(yield* ids).toEqual([1, 2, 3])
  })

  test("an error that the database gave has no fate", function* ({ sql }) {
    expect(TrackedSql.fate(yield* Effect.flip(sql`SELEKT`))).toBeUndefined()
  })

  test("a transaction passes on the timeout of another call as it is", function* ({ service, sql, untilPhases }) {
    const transaction = yield* Effect.fork(sql.withTransaction(service.run(Effect.never, { timeout: "1 second" })))
    yield* untilPhases("running", "running")
    yield* TestClock.adjust("1 second")
    expect((yield* Effect.flip(Fiber.join(transaction)))._tag).toBe("TimeoutError")
  })

  test("a bad option is a defect that names it", function* ({ observer }) {
    for (const [name, value] of Object.entries({ timeout: -1, transactionTimeout: "soon", labels: { shard: 1 } })) {
      const cause = yield* Effect.flip(
        Effect.sandbox(Effect.flatMap(TrackedSql.make(observer, { [name]: value }), (sql) => sql`SELECT 1`))
      )
      expect((Cause.squash(cause) as Error).message).toContain(name)
    }
  })
})

it("fate takes any value", () => {
  const ring: any = new Error("ring")
  ring.cause = ring
  expect([undefined, null, "text", ring].map(TrackedSql.fate)).toEqual([undefined, undefined, undefined, undefined])
})
