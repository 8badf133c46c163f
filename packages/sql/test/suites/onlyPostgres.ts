import { TrackedSql } from "@effect-inflight/sql"
import { Statement } from "@effect/sql"
import { PgClient } from "@effect/sql-pg"
import { describe, expect } from "@effect/vitest"
import { Effect, Exit, Fiber, Layer, Option, Queue, Scope, Stream, TestClock } from "effect"
import { connect, Socket } from "node:net"
import type { Postgres } from "../../../../support/databases.js"
import { major } from "../../../../support/major.js"
import { eventually } from "../../../../support/soon.js"
import type { Database } from "../databases.js"
import { cancellingSleep, clientOf, tester, verdict, verdictOf } from "../harness.js"
import { comparer } from "./differential.js"

export const onlyPostgres = (db: Database, server: () => Postgres): void =>
  void describe("what only PostgreSQL has", () => {
    const test = tester(db)

    /** Sockets for the driver's option `stream`. Effect 3's driver connects them itself. */
    const sockets = () => {
      const state = { made: [] as Array<Socket>, refusing: false }
      const stream = () => {
        if (state.refusing) throw new Error("No more sockets")
        state.made.push(major === 3 ? new Socket() : connect(server().port, "127.0.0.1"))
        return state.made.at(-1)
      }
      return { state, stream }
    }

    comparer(db)("LISTEN hears what a tracked transaction notifies", function* (sql) {
      const first =
        major === 3
          ? Effect.map(Stream.runHead(sql.listen("news")), Option.getOrThrow)
          : Effect.flatMap(sql.listen("news"), (queue) => Effect.map(Queue.take(queue), ({ payload }) => payload))
      const heard = yield* Effect.fork(first)
      const notify = sql.withTransaction(sql`SELECT pg_notify('news', 'hello')`)
      yield* Effect.fork(Effect.forever(Effect.delay(notify, "10 millis")))
      return [yield* Fiber.join(heard), yield* sql`SELECT ${sql.json({ a: 1 })}::jsonb AS json`]
    })

    test("pg_blocking_pids leads to the call that holds a lock, whose cancel frees it", function* (scene) {
      const { ids, insert, observer, service, sql, untilPhases } = scene
      yield* Effect.fork(
        service.run(sql.withTransaction(Effect.andThen(insert(1), Effect.never)), { description: "holder" })
      )
      yield* eventually(service.stats, ({ succeeded }) => expect(succeeded).toBe(1))
      const waiter = yield* Effect.fork(insert(1))
      const pid = Number((yield* untilPhases("running", "running")).at(-1).labels["db.pid"])
      const blockers = observer`SELECT unnest(pg_blocking_pids(${pid}::int)) AS pid`
      const [blocker] = yield* eventually(blockers, (rows) => expect(rows).toHaveLength(1))
      const [transaction] = yield* service.list({ labels: { "db.pid": String(blocker.pid) } })
      expect(Option.getOrThrow(yield* service.get(transaction.parentId)).description).toBe("holder")
      yield* service.cancel(transaction.parentId)
      yield* Fiber.join(waiter)
      expect(yield* ids).toEqual([1])
    })

    test("a transaction that swallows an error reports no commit", function* ({ ids, insert, sql }) {
      const error = yield* Effect.flip(sql.withTransaction(Effect.all([insert(1), Effect.ignore(insert(1))])))
      expect([verdict(error), yield* ids]).toEqual([expect.stringMatching(/^SqlError .* undefined$/), []])
    })

    test("a commit is never cancelled, and is logged as one that may have happened", function* (scene) {
      const { ids, insert, logs, observer, service, sql, untilPhases, untilRunning } = scene
      yield* observer`CREATE OR REPLACE FUNCTION wait() RETURNS trigger LANGUAGE plpgsql
        AS 'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN NULL; END'`
      yield* observer`CREATE CONSTRAINT TRIGGER wait AFTER INSERT ON items INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION wait()`
      const lock = yield* observer.reserve
      yield* lock.executeRaw("SELECT pg_advisory_lock(1)", [])

      const transaction = yield* Effect.fork(
        TrackedSql.withOptions(sql.withTransaction(insert(1)), { cleanupGrace: 0 })
      )
      yield* untilPhases("commit")
      yield* untilRunning(1)
      yield* service.cancelAll()
      expect(yield* verdictOf(transaction)).toBe("SqlError Requested MayHaveCommitted")
      yield* lock.executeRaw("SELECT pg_advisory_unlock(1)", [])
      yield* eventually(() => expect(logs).toEqual([expect.stringMatching(/may have committed.*TRANSACTION/)]))
      expect(yield* ids).toEqual([1])
    })

    test("a DO block that is cancelled may have committed", function* (scene) {
      const block = scene.sql`DO $$ BEGIN INSERT INTO items VALUES (1); COMMIT; PERFORM pg_sleep(600); END $$`
      const caller = yield* Effect.fork(block.unprepared)
      yield* eventually(scene.ids, (ids) => expect(ids).toEqual([1]))
      yield* scene.service.cancelAll()
      expect(yield* verdictOf(caller)).toBe("SqlError Requested MayHaveCommitted")
      expect(scene.logs).toEqual([expect.stringMatching(/may have committed.*DO \?/)])
      yield* scene.untilRunning(0)
    })

    test("a cancel that the server ignores is repeated", function* (scene) {
      const { observer, service, sql, untilRunning } = scene
      yield* observer`CREATE OR REPLACE FUNCTION stubborn() RETURNS void LANGUAGE plpgsql AS 'BEGIN
        BEGIN PERFORM pg_sleep(600); EXCEPTION WHEN query_canceled THEN NULL; END; PERFORM pg_sleep(600); END'`
      const caller = yield* Effect.fork(sql`SELECT stubborn()`)
      yield* eventually(observer`SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep'`, (rows) =>
        expect(rows).toHaveLength(1)
      )
      yield* service.cancelAll()
      expect(yield* verdictOf(caller)).toBe("SqlError Requested RolledBack")
      yield* untilRunning(0)
    })

    const unreachable = sockets()
    test(
      "a connection whose cancel cannot be sent is closed, which client_connection_check_interval lets the server notice",
      function* (scene) {
        const { ids, logs, service, slowWrite, sql, untilRunning, untilSleeping, wholePool } = scene
        yield* sql`SET client_connection_check_interval = 100`
        const write = yield* Effect.fork(slowWrite(1))
        const [{ id }] = yield* untilSleeping
        unreachable.state.refusing = true
        yield* service.cancelAll()
        yield* untilRunning(0)
        unreachable.state.refusing = false
        expect(yield* verdictOf(write)).toBe("SqlError Requested MayHaveCommitted")
        expect(yield* sql`SELECT pg_backend_pid() AS id`).not.toEqual([{ id }])
        yield* wholePool
        expect([yield* ids, logs.join()]).toEqual([[], expect.stringContaining("may have committed")])
      },
      { config: { stream: unreachable.stream } }
    )

    test("a query is stopped through a Unix socket", function* (scene) {
      const { folder, port } = server()
      const where = { url: undefined, host: folder, port, username: "postgres", database: "postgres" }
      const sql = yield* Effect.flatMap(clientOf(db, where), (client) => TrackedSql.make(client))
      expect(verdict(yield* cancellingSleep(scene, Effect.flip(sql`SELECT pg_sleep(600)`)))).toBe(
        "SqlError Requested RolledBack"
      )
    })

    test("a driver whose connections are not as expected is only tracked, with one warning", function* (scene) {
      const { logs, observer, service } = scene
      const opaque = (real: any) => ({ execute: (...args: Array<unknown>) => real.execute(...args) })
      const acquirer = Effect.map(observer.reserve, opaque)
      const stranger = Object.assign(Statement.make(acquirer, PgClient.makeCompiler(), [], undefined), {
        reserve: acquirer,
        transactionService: (observer as any).transactionService
      })
      const sql = yield* TrackedSql.make(stranger as any)
      expect([yield* sql`SELECT 1 AS one`, yield* sql`SELECT 2 AS two`]).toEqual([[{ one: 1 }], [{ two: 2 }]])
      expect([(yield* service.stats).succeeded, logs]).toEqual([2, [expect.stringContaining("cannot stop them")]])
    })

    if (major === 3) {
      // Effect 4's driver takes one statement at a time.
      test("a script that is cancelled inside its own transaction leaves none in the pool", function* (scene) {
        const script = scene.sql.unsafe("BEGIN; INSERT INTO items VALUES (1); SELECT pg_sleep(600); COMMIT")
        yield* cancellingSleep(scene, Effect.flip(script))
        yield* scene.insert(2)
        expect(yield* scene.ids).toEqual([2])
      })
      return
    }

    test(
      "multiplexed queries all start, and a cancel of one reaches none in the server",
      function* ({ observer, service, sql, untilPhases }) {
        const lock = yield* observer.reserve
        yield* lock.executeRaw("SELECT pg_advisory_lock(2)", [])
        const query = sql`SELECT 1 AS one FROM pg_advisory_xact_lock_shared(2)`
        const callers = yield* Effect.forEach(Array.from({ length: 10 }), () => Effect.fork(query))
        const [first] = yield* untilPhases(...callers.map(() => "running"))
        yield* service.cancel(first.id)
        expect(yield* verdictOf(callers[0])).toBe("SqlError Requested MayHaveCommitted")
        yield* lock.executeRaw("SELECT pg_advisory_unlock(2)", [])
        expect(yield* Effect.forEach(callers.slice(1), Fiber.join)).toEqual(Array(9).fill([{ one: 1 }]))
      },
      { config: { multiplex: true } }
    )

    test("on a single session, a cancel of a waiting statement spares the running one", function* (scene) {
      const { service, sql: pooled, untilPhases, untilRunning } = scene
      const single = yield* Layer.build(PgClient.layerFrom(PgClient.makeClient((pooled as any).config)))
      const sql = yield* Effect.provide(Effect.flatMap(db.tag, TrackedSql.make), single)
      const running = yield* Effect.fork(sql`SELECT pg_sleep(600)`)
      yield* untilRunning(1)
      const waiting = yield* Effect.fork(sql`SELECT 1`)
      yield* service.cancel((yield* untilPhases("running", "running"))[1].id)
      yield* Fiber.await(waiting)
      expect(yield* service.list()).toHaveLength(1)
      yield* Fiber.interrupt(running)
      yield* untilRunning(0)
    })

    test("queryTextValues is tracked and stopped", function* (scene) {
      const sql: any = scene.sql
      const plain = yield* (scene.observer as any).queryTextValues("SELECT 1")
      expect(yield* sql.withTransaction(sql.queryTextValues("SELECT 1"))).toEqual(plain)
      const error = yield* cancellingSleep(scene, Effect.flip(sql.queryTextValues("SELECT pg_sleep(600)")))
      expect(verdict(error)).toBe("SqlError Requested RolledBack")
    })

    test("a statement's span says how long it waited for the pool", function* ({ sql, untilPhases }) {
      const pool = yield* Scope.make()
      yield* Scope.extend(Effect.all([sql.reserve, sql.reserve]), pool)
      let span: any
      const note = (statement: unknown, _sql: unknown, _fiber: unknown, its: unknown) => (
        (span = its),
        Effect.succeed(statement)
      )
      const query = yield* sql`SELECT 1`.pipe(
        Effect.provideService(Statement.CurrentTransformer, note),
        Effect.provideService(Statement.SpanPropagationEnabled, true),
        Effect.fork
      )
      yield* untilPhases("pool")
      yield* TestClock.adjust("3 seconds")
      yield* Scope.close(pool, Exit.void)
      yield* Fiber.join(query)
      expect(span.attributes.get("db.client.connection.wait_time_ms")).toBe(3000)
    })
  })
