import { TrackedSql } from "@effect-inflight/sql"
import { describe, expect } from "@effect/vitest"
import { Duration, Effect, Fiber, TestClock } from "effect"
import { eventually } from "../../../../support/soon.js"
import type { Database } from "../databases.js"
import { tester, verdict } from "../harness.js"

export const admission = (db: Database): void =>
  void describe("the service's rules", () => {
    const test = tester(db)

    test(
      "give SQL no default timeout, and withOptions replaces the client's",
      function* ({ service, slowRead, sql, untilRunning }) {
        const hour = TrackedSql.withOptions({ timeout: "1 hour" })
        yield* Effect.fork(sql.withTransaction(TrackedSql.withOptions(slowRead, { timeout: 0 })))
        yield* Effect.fork(hour(slowRead))
        yield* eventually(untilRunning(2), (rows) => rows.forEach(({ query }) => expect(query).toMatch(/sleep/i)))
        const left = (yield* service.list()).map(({ remaining }) => Duration.toMillis(remaining))
        expect(left.sort()).toEqual([3_600_000, Infinity, Infinity])
        yield* service.cancelAll()
      },
      { service: { timeout: "1 second" }, sql: { timeout: "2 seconds" } }
    )

    test(
      "neither count statements against maxInFlight nor refuse them",
      function* ({ ids, insert, service, slowRead, sql, untilRunning }) {
        yield* Effect.fork(slowRead)
        yield* untilRunning(1)
        const job = yield* service.start(Effect.never)
        yield* Effect.all([insert(1), sql.withTransaction(insert(2))])
        expect([yield* job.cancel(), yield* ids]).toEqual([true, [1, 2]])
        yield* service.cancelAll()
      },
      { service: { maxInFlight: 1 } }
    )

    test("let a worker write during a drain, and a finalizer after it", function* ({ ids, insert, service }) {
      yield* service.start(Effect.never)
      const drain = yield* Effect.fork(service.drain("1 second"))
      yield* service.awaitDraining
      yield* insert(1)
      yield* TestClock.adjust("1 second")
      yield* Fiber.join(drain)
      expect(verdict(yield* Effect.flip(insert(2)))).toBe("SqlError Shutdown NeverRan")
      yield* Effect.ensuring(Effect.void, Effect.orDie(insert(3)))
      expect(yield* ids).toEqual([1, 3])
    })

    test(
      "let a limit refuse a statement, but not inside a transaction",
      function* ({ ids, insert, sql }) {
        expect(verdict(yield* Effect.flip(insert(1)))).toBe("SqlError Overloaded NeverRan")
        yield* sql.withTransaction(Effect.all([insert(2), sql.withTransaction(insert(3))]))
        expect(yield* ids).toEqual([2, 3])
      },
      { service: { limits: [{ name: "no inserts", max: 0, filter: { operation: "INSERT items" } }] } }
    )
  })
