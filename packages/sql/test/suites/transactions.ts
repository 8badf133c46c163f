import { TrackedSql } from "@effect-inflight/sql"
import { describe, expect } from "@effect/vitest"
import { Deferred, Effect, Exit, Fiber, Stream, TestClock } from "effect"
import { major } from "../../../../support/major.js"
import type { Database } from "../databases.js"
import { cancellingSleep, tester, verdict, verdictOf } from "../harness.js"

export const transactions = (db: Database): void =>
  void describe("a transaction", () => {
    const test = tester(db)

    test("fails and rolls back if it swallows the cancel of a statement", function* (scene) {
      const { ids, insert, slowRead, slowWrite, sql } = scene
      for (const slow of [slowWrite(2), slowRead]) {
        const transaction = sql.withTransaction(Effect.all([insert(1), Effect.ignore(slow)]))
        const error = yield* cancellingSleep(scene, Effect.flip(transaction))
        expect(verdict(error)).toBe("SqlError Requested RolledBack")
        expect(error.message).toContain("could not commit")
        expect(yield* ids).toEqual([])
      }
    })

    test("loses only the savepoint in which a statement was stopped", function* (scene) {
      const { ids, insert, slowWrite, sql } = scene
      const optional = Effect.flip(sql.withTransaction(Effect.all([insert(2), slowWrite(3)])))
      const [, error] = yield* cancellingSleep(scene, sql.withTransaction(Effect.all([insert(1), optional, insert(4)])))
      expect(verdict(error)).toBe("SqlError Requested RolledBack")
      expect(yield* ids).toEqual([1, 4])
    })

    test("commits after a plain timeout of a read only where the database can", function* (scene) {
      const { ids, insert, slowRead, sql, untilSleeping } = scene
      const body = Effect.all([insert(1), Effect.timeoutOption(slowRead, "1 second")])
      const transaction = yield* Effect.fork(sql.withTransaction(body))
      yield* untilSleeping
      yield* TestClock.adjust("1 second")
      const committed = Exit.isSuccess(yield* Fiber.await(transaction))
      expect([committed, yield* ids]).toEqual(db.dialect === "mysql" ? [true, [1]] : [false, []])
    })

    test("queues its statements, and a cancel of a queued one leaves the running one alone", function* (scene) {
      const { ids, insert, observer, service, sql, untilPhases, untilRunning } = scene
      const [locked, unlock] = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
      const lock = [
        observer`INSERT INTO items (id) VALUES (1)`,
        Deferred.succeed(locked, undefined),
        Deferred.await(unlock)
      ]
      yield* Effect.fork(Effect.flip(observer.withTransaction(Effect.all([...lock, Effect.fail("undo")]))))
      yield* Deferred.await(locked)

      const body = Effect.all([insert(1), Effect.flip(insert(2))], { concurrency: 2 })
      const transaction = yield* Effect.fork(sql.withTransaction(body))
      yield* untilPhases("running", "running", "queued")
      yield* untilRunning(1)
      yield* service.cancelWhere({ labels: { "db.phase": "queued" } })
      yield* Deferred.succeed(unlock, undefined)
      expect(verdict((yield* Fiber.join(transaction))[1])).toBe("SqlError Requested NeverRan")
      expect(yield* ids).toEqual([1])
    })

    test(
      "stops a statement of another fiber when it times out, and lets that fiber commit nothing later",
      function* ({ ids, insert, slowWrite, sql, untilSleeping }) {
        const [forked, rolledBack] = [
          yield* Deferred.make<Fiber.Fiber<unknown, unknown>>(),
          yield* Deferred.make<void>()
        ]
        const stray = Effect.all([Effect.ignore(slowWrite(1)), Deferred.await(rolledBack), insert(2)])
        const body = Effect.flatMap(Effect.forkDaemon(stray), (fiber) => Deferred.succeed(forked, fiber))
        const transaction = yield* Effect.fork(sql.withTransaction(Effect.andThen(body, Effect.never)))
        yield* untilSleeping
        yield* TestClock.adjust("1 second")
        expect(yield* verdictOf(transaction)).toBe("SqlError Deadline RolledBack")
        yield* Deferred.succeed(rolledBack, undefined)
        expect((yield* Effect.flip(Fiber.join(yield* Deferred.await(forked)))).message).toContain("already ended")
        expect(yield* ids).toEqual([])
      },
      { sql: { transactionTimeout: "1 second" } }
    )

    test("runs the statements of its finalizers when it is cancelled", function* ({ service, sql, untilPhases }) {
      const released = yield* Deferred.make<unknown, unknown>()
      const release = Effect.flatMap(Effect.exit(sql`SELECT 1 AS one`), (exit) => Deferred.done(released, exit))
      const transaction = yield* Effect.fork(sql.withTransaction(Effect.ensuring(Effect.never, release)))
      yield* untilPhases("running")
      yield* service.cancelAll()
      expect(yield* Deferred.await(released)).toEqual([{ one: 1 }])
      expect(yield* verdictOf(transaction)).toBe("SqlError Requested RolledBack")
    })

    test("refuses a COMMIT of its own after a statement was stopped", function* (scene) {
      const { ids, insert, slowWrite, sql } = scene
      const body = Effect.all([insert(1), Effect.ignore(slowWrite(2)), sql`COMMIT`.unprepared])
      const error = yield* cancellingSleep(scene, Effect.flip(sql.withTransaction(body)))
      expect([error.message, yield* ids]).toEqual([expect.stringContaining("must roll back"), []])
    })

    test("may have committed once it has run a statement that commits", function* (scene) {
      const { ids, insert, logs, service, sql } = scene
      const commit = sql.unsafe(db.dialect === "mysql" ? "DROP TABLE IF EXISTS absent" : "COMMIT").unprepared
      const body = Effect.all([insert(1), commit, Effect.forkDaemon(service.cancelAll()), Effect.never])
      expect(verdict(yield* Effect.flip(sql.withTransaction(body)))).toBe("SqlError Requested MayHaveCommitted")
      expect([yield* ids, logs]).toEqual([[1], [expect.stringContaining("may have committed")]])
    })

    test("stops a stream inside it, and rolls back", function* (scene) {
      const { ids, insert, slowRead, sql, untilRunning, wholePool } = scene
      const body = Effect.all([insert(1), Effect.ignore(Stream.runDrain(slowRead.stream))])
      const error = yield* cancellingSleep(scene, Effect.flip(sql.withTransaction(body)))
      expect([verdict(error), yield* ids]).toEqual(["SqlError Requested RolledBack", []])
      yield* untilRunning(0)
      yield* wholePool
    })

    // Effect 4 runs savepoints one after the other.
    if (major === 3) {
      test("rolls back as a whole if a statement is stopped among savepoints that overlap", function* (scene) {
        const { ids, insert, slowWrite, sql } = scene
        const [begun, stopped] = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
        const first = Effect.all([insert(1), Deferred.succeed(begun, undefined), Deferred.await(stopped)])
        const second = Effect.andThen(Deferred.await(begun), Effect.ignore(sql.withTransaction(slowWrite(2))))
        const body = Effect.all(
          [sql.withTransaction(first), Effect.andThen(second, Deferred.succeed(stopped, undefined))],
          {
            concurrency: 2
          }
        )
        const error = yield* cancellingSleep(scene, Effect.flip(sql.withTransaction(body)))
        expect([TrackedSql.fate(error), yield* ids]).toEqual(["RolledBack", []])
      })
    }
  })
