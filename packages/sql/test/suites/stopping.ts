import { TrackedSql } from "@effect-inflight/sql"
import { describe, expect } from "@effect/vitest"
import { Effect, Fiber, Option, Stream, TestClock } from "effect"
import type { Database } from "../databases.js"
import { tester, verdict, verdictOf } from "../harness.js"

const withTimeout = { sql: { timeout: "1 second" } } as const

/** What must hold however the server is reached. */
export const stopping = (db: Database): void =>
  void describe("stopping a query", () => {
    const test = tester(db)

    test(
      "stops timed-out writes in the server with the pool full, and never sends those that waited",
      function* ({ ids, insert, logs, slowWrite, untilPhases, untilRunning, wholePool }) {
        const running = [yield* Effect.fork(slowWrite(1)), yield* Effect.fork(slowWrite(2))]
        yield* untilRunning(2)
        const waiting = yield* Effect.fork(TrackedSql.withOptions(insert(3), { timeout: "500 millis" }))
        yield* untilPhases("running", "running", "pool")

        yield* TestClock.adjust("500 millis")
        expect(yield* verdictOf(waiting)).toBe("SqlError Deadline NeverRan")
        yield* TestClock.adjust("500 millis")
        for (const write of running) expect(yield* verdictOf(write)).toBe("SqlError Deadline RolledBack")
        yield* untilRunning(0)
        yield* wholePool
        yield* insert(4)
        expect(yield* ids).toEqual([4])
        expect(logs).toEqual([])
      },
      withTimeout
    )

    test("stops the query that a cancel names, and no other", function* (scene) {
      const first = yield* Effect.fork(scene.slowWrite(1))
      yield* scene.untilRunning(1)
      yield* Effect.fork(scene.slowRead)
      yield* scene.untilRunning(2)
      expect(yield* scene.service.cancelWhere({ operation: "INSERT items" })).toBe(1)
      expect(yield* verdictOf(first)).toBe("SqlError Requested RolledBack")
      expect((yield* scene.untilRunning(1))[0].query).toMatch(/^SELECT 1/)
      yield* scene.service.cancelAll()
      yield* scene.untilRunning(0)
    })

    test("stops the query of a request that times out", function* ({ service, slowWrite, untilRunning }) {
      const request = yield* Effect.fork(service.run(slowWrite(1), { timeout: "1 second" }))
      yield* untilRunning(1)
      yield* TestClock.adjust("1 second")
      // The request may have done other things.
      expect(yield* verdictOf(request)).toBe("TimeoutError Deadline MayHaveCommitted")
      yield* untilRunning(0)
    })

    test("stops the query under a plain Effect.timeout", function* ({ slowRead, untilRunning, wholePool }) {
      const caller = yield* Effect.fork(Effect.timeoutOption(slowRead, "1 second"))
      yield* untilRunning(1)
      yield* TestClock.adjust("1 second")
      expect(yield* Fiber.join(caller)).toEqual(Option.none())
      yield* untilRunning(0)
      yield* wholePool
    })

    test(
      "stops a stream that waits too long for its rows",
      function* ({ slowRead, untilRunning, wholePool }) {
        const reader = yield* Effect.fork(Stream.runDrain(slowRead.stream))
        yield* untilRunning(1)
        yield* TestClock.adjust("1 second")
        expect(yield* verdictOf(reader)).toMatch(/^SqlError Idle /)
        yield* untilRunning(0)
        yield* wholePool
      },
      withTimeout
    )

    test(
      "ends the wait of a stream and a transaction for the pool on time, and leaks neither connection",
      function* ({ ids, insert, sql, untilPhases, wholePool }) {
        yield* Effect.scoped(
          Effect.gen(function* () {
            yield* Effect.all([sql.reserve, sql.reserve])
            const stream = yield* Effect.fork(Stream.runDrain(sql`SELECT 1`.stream))
            const transaction = yield* Effect.fork(sql.withTransaction(insert(1)))
            yield* untilPhases("pool", "pool")
            yield* TestClock.adjust("1 second")
            expect(yield* verdictOf(stream)).toBe("SqlError Idle NeverRan")
            expect(yield* verdictOf(transaction)).toBe("SqlError Deadline NeverRan")
          })
        )
        yield* wholePool
        expect(yield* ids).toEqual([])
      },
      { sql: { timeout: "1 second", transactionTimeout: "1 second" } }
    )

    test(
      "stops the statement of a transaction that times out, and rolls it back",
      function* ({ ids, insert, logs, slowWrite, sql, untilRunning, untilSleeping, wholePool }) {
        const transaction = yield* Effect.fork(sql.withTransaction(Effect.all([insert(1), slowWrite(2)])))
        yield* untilSleeping
        yield* TestClock.adjust("1 second")
        expect(yield* verdictOf(transaction)).toBe("SqlError Deadline RolledBack")
        yield* untilRunning(0)
        yield* wholePool
        expect([yield* ids, logs]).toEqual([[], []])
      },
      { sql: { transactionTimeout: "1 second" } }
    )

    test("stops a statement on a reserved connection", function* ({ service, slowRead, sql, untilRunning }) {
      const connection = yield* sql.reserve
      const query = yield* Effect.fork(Effect.flip(connection.executeRaw(slowRead.compile()[0], [])))
      yield* untilRunning(1)
      const next = yield* Effect.fork(connection.executeValues("SELECT 2", []))
      yield* service.cancelWhere({ description: "sleep", ignoreCase: true })
      expect(verdict(yield* Fiber.join(query))).toBe("SqlError Requested RolledBack")
      expect(yield* Fiber.join(next)).toEqual([[2]])
    })
  })
