// Drizzle has a package only for Effect 3.
import { TrackedSql } from "@effect-inflight/sql"
import * as PgDrizzle from "@effect/sql-drizzle/Pg"
import { describe, expect } from "@effect/vitest"
import { eq, sql as raw } from "drizzle-orm"
import { integer, pgTable, text } from "drizzle-orm/pg-core"
import { Effect, Fiber, TestClock } from "effect"
import { postgresServer } from "../../../support/databases.js"
import { find, postgres } from "../../../support/programs.js"
import { forAllTests, postgresAt } from "./databases.js"
import { cancellingSleep, tester, verdictOf } from "./harness.js"
import { comparer } from "./suites/differential.js"

const items = pgTable("items", { id: integer().primaryKey(), name: text("item_name") })

const slowWrite = Effect.flatMap(PgDrizzle.make(), (db) =>
  db.insert(items).values({ id: 1, name: raw`pg_sleep(600)::text` })
)

describe.skipIf(find(postgres) === undefined)("Drizzle", () => {
  const database = postgresAt(forAllTests(postgresServer()))
  const test = tester(database)

  comparer(database)("gives the results and errors of the plain client", function* (sql) {
    const db = yield* PgDrizzle.make()
    yield* db.insert(items).values([{ id: 1, name: "a" }, { id: 2 }])
    yield* Effect.flip(sql.withTransaction(Effect.andThen(db.delete(items), Effect.fail("no"))))
    const renamed = yield* sql.withTransaction(db.update(items).set({ name: "b" }).where(eq(items.id, 2)).returning())
    const error: any = yield* Effect.flip(db.insert(items).values({ id: 1 }))
    return [renamed, yield* db.select().from(items).orderBy(items.id), error.message, error.cause.cause.code]
  })

  test("is listed under its request, stopped by a cancel, and has a fate", function* (scene) {
    const error = yield* cancellingSleep(scene, Effect.flip(scene.service.run(slowWrite)))
    const [{ transaction }] = yield* scene.service.recent
    expect([TrackedSql.fate(error), transaction.operation, transaction.parentId]).toEqual([
      "RolledBack",
      "INSERT items",
      1
    ])
  })

  test("is stopped by its request's timeout in a transaction, or with detached: false", function* (scene) {
    const { ids, service, sql, untilRunning, untilSleeping } = scene
    for (const write of [sql.withTransaction(slowWrite), TrackedSql.withOptions(slowWrite, { detached: false })]) {
      const request = yield* Effect.fork(service.run(write, { timeout: "1 second" }))
      yield* untilSleeping
      yield* TestClock.adjust("1 second")
      yield* Fiber.await(request)
      yield* untilRunning(0)
    }
    expect(yield* ids).toEqual([])
  })

  test(
    "is stopped by the client's timeout",
    function* ({ untilRunning, untilSleeping }) {
      const write = yield* Effect.fork(slowWrite)
      yield* untilSleeping
      yield* TestClock.adjust("1 second")
      expect(yield* verdictOf(write)).toMatch(/RolledBack$/)
      yield* untilRunning(0)
    },
    { sql: { timeout: "1 second" } }
  )
})
