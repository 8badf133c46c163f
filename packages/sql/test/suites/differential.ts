// Each program runs on the plain client and on the tracked one, and must end in the same way.
import { Transaction, TransactionService } from "@effect-inflight/core"
import { TrackedSql } from "@effect-inflight/sql"
import { Migrator, SqlClient, SqlResolver, SqlSchema } from "@effect/sql"
import { describe, expect, it } from "@effect/vitest"
import { Cause, Deferred, Effect, Exit, Fiber, Layer, Schema, Stream, String as Text, Tracer } from "effect"
import { major } from "../../../../support/major.js"
import { eventually } from "../../../../support/soon.js"
import type { Database } from "../databases.js"
import { emptyTable, idsIn } from "../harness.js"

type Program = (sql: any) => Generator<any, unknown, any>

const described = (error: any): unknown => {
  const { _tag, cause, message, reason } = error
  return typeof error === "object"
    ? { _tag, message, reason: reason?._tag, cause: (reason?.cause ?? cause)?.message }
    : error
}

/** A value that `toEqual` can compare. */
const ending = (effect: Effect.Effect<unknown, unknown, any>) =>
  Effect.map(Effect.exit(effect), (exit) =>
    Exit.isSuccess(exit)
      ? { value: exit.value }
      : { [Cause.dieOption(exit.cause)._tag === "Some" ? "defect" : "error"]: described(Cause.squash(exit.cause)) }
  )

export const comparer =
  (db: Database) =>
  (title: string, program: Program, config: object = {}): void =>
    it.scopedLive(title, () =>
      Effect.gen(function* () {
        const run = Effect.gen(function* () {
          const sql = yield* SqlClient.SqlClient
          yield* emptyTable(sql)
          return [yield* Effect.scoped(Effect.gen(() => program(sql))), yield* idsIn(sql)]
        })
        const plain = yield* Effect.provide(run, db.layer(config))
        const service = TransactionService.layer()
        const layer = TrackedSql.layer({ timeout: "1 hour" }).pipe(
          Layer.provideMerge(Layer.merge(service, db.layer(config)))
        )
        const idle = eventually(
          Effect.flatMap(TransactionService, (it) => it.stats),
          (stats) => {
            expect(stats).toMatchObject({ running: 0, stopping: 0 })
            expect(stats.succeeded).toBeGreaterThan(0)
          }
        )
        expect(yield* Effect.provide(Effect.zipLeft(run, idle), layer)).toEqual(plain)
      })
    )

const insert = (sql: any, id: number) => sql`INSERT INTO items (id) VALUES (${id})`

const fill = (sql: any, count: number) =>
  sql`INSERT INTO items ${sql.insert(Array.from({ length: count }, (_, id) => ({ id, item_name: `item ${id}` })))}`

const collect = (rows: Stream.Stream<unknown, unknown>) => Effect.map(Stream.runCollect(rows), (all) => [...all])

export const differential = (db: Database): void =>
  void describe("as with the plain client", () => {
    const same = comparer(db)

    same("each way to run a statement gives its result", function* (sql) {
      yield* fill(sql, 3)
      const query = sql`SELECT * FROM ${sql("items")} WHERE ${sql.in("id", [1, 2])} ORDER BY id`
      const raw = yield* sql`UPDATE items SET item_name = ${"x"} WHERE id = 0`.raw
      const ways = [query, query.values, query.unprepared, query.withoutTransform, sql.safe`SELECT 1 AS one`]
      return [yield* Effect.all(ways), query.compile(), raw.rowCount ?? raw.affectedRows ?? raw.rowsAffected]
    })

    same("errors are the driver's", function* (sql) {
      yield* insert(sql, 1)
      const bad = [
        insert(sql, 1),
        sql`SELEKT`,
        sql`SELECT * FROM absent`,
        sql`SELECT ${undefined} AS a`,
        sql.unsafe("")
      ]
      return yield* Effect.forEach([...bad, collect(sql`SELECT * FROM absent`.stream)], ending)
    })

    same(
      "names are transformed, or not",
      function* (sql) {
        yield* sql`INSERT INTO items (id, ${sql("itemName")}) VALUES (1, 'a')`
        const bare = sql.withoutTransforms()
        const query = sql`SELECT * FROM items`
        return yield* Effect.all([
          query,
          query.withoutTransform,
          bare`SELECT * FROM items`,
          bare.withTransaction(query),
          query
        ])
      },
      { transformQueryNames: Text.camelToSnake, transformResultNames: Text.snakeToCamel }
    )

    same("the driver's own tag has the same client, with the driver's extras", function* (sql) {
      const own = yield* db.tag
      return [own === sql, Object.keys(own).sort()]
    })

    same("nested transactions commit and roll back", function* (sql) {
      const fails = (id: number) => sql.withTransaction(Effect.andThen(insert(sql, id), Effect.fail("no")))
      const dies = sql.withTransaction(Effect.andThen(insert(sql, 6), Effect.die("bug")))
      const nested = [insert(sql, 1), ending(fails(2)), sql.withTransaction(insert(sql, 3))]
      const duplicate = ending(sql.withTransaction(insert(sql, 1)))
      const outer = sql.withTransaction(Effect.all([...nested, duplicate, insert(sql, 4)]))
      return yield* Effect.forEach([outer, fails(5), dies], ending)
    })

    same("concurrent statements of a transaction keep their order", function* (sql) {
      const steps = Array.from({ length: 20 }, (_, id) => (id % 2 ? idsIn(sql) : insert(sql, id)))
      return yield* sql.withTransaction(Effect.all(steps, { concurrency: "unbounded" }))
    })

    same("a fiber that is forked in a transaction outlives it, and ends with its caller", function* (sql) {
      const [go, interrupted] = [yield* Deferred.make<string>(), yield* Deferred.make<string>()]
      const waiter = yield* sql.withTransaction(Effect.fork(Deferred.await(go)))
      yield* Deferred.succeed(go, "alive")
      const begun = yield* Deferred.make<void>()
      const endless = Effect.onInterrupt(Effect.andThen(Deferred.succeed(begun, undefined), Effect.never), () =>
        Deferred.succeed(interrupted, "interrupted")
      )
      yield* Fiber.join(
        yield* Effect.fork(sql.withTransaction(Effect.andThen(Effect.fork(endless), Deferred.await(begun))))
      )
      return [yield* Fiber.join(waiter), yield* Deferred.await(interrupted)]
    })

    same("Transaction means the call around a transaction", function* (sql) {
      const service = yield* TransactionService.make()
      const steer = Effect.all([
        Transaction.setLabels({ tenant: "acme" }),
        Transaction.setOperation("import"),
        Transaction.setTimeout(0),
        Transaction.current
      ])
      const job = Effect.gen(function* () {
        const [, , , inside] = yield* sql.withTransaction(sql.withTransaction(steer))
        const { labels, operation, remaining } = (yield* Transaction.current).value
        return [inside.value.description, labels, operation, String(remaining)]
      })
      return yield* service.run(job, { description: "job", timeout: "1 hour" })
    })

    same("an interrupted transaction rolls back", function* (sql) {
      const written = yield* Deferred.make<void>()
      const body = Effect.all([insert(sql, 1), Deferred.succeed(written, undefined), Effect.never])
      const fiber = yield* Effect.fork(sql.withTransaction(body))
      yield* Deferred.await(written)
      yield* Fiber.interrupt(fiber)
      return Exit.isInterrupted(yield* Fiber.await(fiber))
    })

    same("spans have the same names, attributes and parents", function* (sql) {
      const spans: Array<any> = []
      const native: any = yield* Effect.tracer
      const span = (...args: Array<unknown>) => (spans.push(native.span(...args)), spans.at(-1))
      const program = Effect.all([
        insert(sql, 1),
        sql.withTransaction(Effect.all([insert(sql, 2), sql.withTransaction(idsIn(sql))]))
      ])
      yield* program.pipe(Effect.withSpan("request"), Effect.withTracer(Tracer.make({ context: native.context, span })))
      return spans.map(({ attributes, name, parent, status }) => [
        name,
        parent.value?.name,
        [...attributes],
        status._tag
      ])
    })

    same("SqlSchema and SqlResolver decode and batch", function* (sql) {
      yield* fill(sql, 3)
      const batches: Array<unknown> = []
      const Result = Schema.Struct({ id: Schema.Number })
      const execute = (ids: Array<number>) => (
        batches.push([...ids]),
        sql`SELECT id FROM items WHERE ${sql.in("id", ids)}`
      )
      const options = { Id: Schema.Number, Result, ResultId: ({ id }: { id: number }) => id, execute }
      const find =
        major === 3
          ? (yield* SqlResolver.findById("Item", options)).execute
          : SqlResolver.request(SqlResolver.findById(options))
      const found = Effect.forEach([0, 2], (id) => find(id), { batching: true, concurrency: 2 })
      const all = SqlSchema.findAll({ Request: Schema.Array(Schema.Number), Result, execute })
      return [yield* found, yield* sql.withTransaction(found), yield* all([1]), batches]
    })

    same("the migrator runs each migration once", function* (sql) {
      yield* sql`DROP TABLE IF EXISTS effect_sql_migrations`
      const step = (id: number) => Effect.flatMap(SqlClient.SqlClient, (sql) => insert(sql, id))
      const migrate = Migrator.make({})({ loader: Migrator.fromRecord({ "1_first": step(1), "2_second": step(2) }) })
      return [yield* migrate, yield* migrate]
    })

    // Effect 3 has no batches.
    if (major === 4) {
      same("a batch gives each statement's rows", function* (sql) {
        const batch = (id: number) => sql.batch([insert(sql, id), sql`SELECT id FROM items ORDER BY id`])
        return [yield* batch(1), yield* sql.withTransaction(batch(2)), yield* sql`SELECT 1`.valuesUnprepared]
      })

      same("afterCommit runs after the commit alone", function* (sql) {
        const seen: Array<unknown> = []
        const note = sql.afterCommit(Effect.map(Effect.orDie(idsIn(sql)), (ids) => void seen.push(ids)))
        yield* sql.withTransaction(Effect.all([note, insert(sql, 1)]))
        yield* Effect.flip(sql.withTransaction(Effect.all([note, Effect.fail("no")])))
        return seen
      })
    }

    // The driver for SQLite has no streams, and only one connection.
    if (db.dialect === "sqlite") return

    same("a stream gives its rows, to the end or as far as it is read", function* (sql) {
      yield* fill(sql, 1000)
      const rows = sql`SELECT * FROM items ORDER BY id`.stream
      return [yield* collect(rows), yield* collect(Stream.take(rows, 2)), yield* sql.withTransaction(collect(rows))]
    })

    // On Effect 4, PostgreSQL's plain driver keeps the connection for the stream.
    if (major === 3 || db.dialect === "mysql") {
      same("a transaction runs a statement for each row of a short stream", function* (sql) {
        yield* fill(sql, 5)
        const rows = sql`SELECT id FROM items`.stream
        yield* sql.withTransaction(Stream.runForEach(rows, ({ id }) => insert(sql, id + 100)))
      })
    }

    // On Effect 4 the plain drivers may cancel such a stream.
    if (major === 3) {
      same("a transaction commits after it has read a part of a stream", function* (sql) {
        yield* fill(sql, 5000)
        const first = collect(Stream.take(sql`SELECT id FROM items ORDER BY id`.stream, 1))
        return yield* sql.withTransaction(Effect.all([first, insert(sql, -1)]))
      })
    }

    same("a fiber that uses its transaction after the end sees what was committed, or is refused", function* (sql) {
      const late = yield* sql.withTransaction(Effect.andThen(insert(sql, 1), Effect.fork(idsIn(sql))))
      return yield* Effect.orElseSucceed(Fiber.join(late), () => "refused")
    })

    same("a reserved connection keeps its session", function* (sql) {
      const connection = yield* sql.reserve
      const run = (text: string) => connection.executeUnprepared(text, [], undefined)
      return yield* Effect.forEach(
        ["BEGIN", "INSERT INTO items (id) VALUES (1)", "SELECT id FROM items", "ROLLBACK"],
        run
      )
    })

    same(
      "the server prepares the same statements",
      function* (sql) {
        for (const id of [1, 2, 3]) yield* insert(sql, id)
        return yield* db.dialect === "pg"
          ? sql`SELECT statement FROM pg_prepared_statements ORDER BY 1`
          : sql`SHOW SESSION STATUS LIKE 'Com_stmt_prepare'`.unprepared
      },
      { maxConnections: 1, poolConfig: { maxIdle: 1 } }
    )
  })
