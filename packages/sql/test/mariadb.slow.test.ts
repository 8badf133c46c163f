import { describe, expect } from "@effect/vitest"
import { Deferred, Effect, Exit } from "effect"
import { mariadbServer } from "../../../support/databases.js"
import { find, mariadb } from "../../../support/programs.js"
import { forAllTests, mysqlAt, tlsCertificate } from "./databases.js"
import { cancellingSleep, tester, verdict } from "./harness.js"
import { comparer, differential } from "./suites/differential.js"
import { listing } from "./suites/listing.js"
import { race } from "./suites/race.js"
import { stopping } from "./suites/stopping.js"
import { transactions } from "./suites/transactions.js"

const missing = find(mariadb) === undefined

describe.skipIf(missing)("MariaDB", () => {
  const db = mysqlAt(forAllTests(mariadbServer()))
  const test = tester(db)
  differential(db)
  stopping(db)
  transactions(db)
  listing(db)
  race(db, 1000)

  comparer(db)(
    "a connection that has become read-only is dropped or kept as by the plain client",
    function* (sql) {
      yield* sql`SET SESSION TRANSACTION READ ONLY`
      const write = Effect.map(Effect.exit(sql`INSERT INTO items (id) VALUES (1)`), Exit.isSuccess)
      return [yield* write, yield* write]
    },
    { maxConnections: 1, poolConfig: { maxIdle: 1 } }
  )

  test("a transaction that swallows a deadlock reports no commit", function* ({ ids, insert, sql }) {
    const halfway = [yield* Deferred.make<void>(), yield* Deferred.make<void>()]
    const cross = (mine: number, other: number) =>
      Effect.all([
        insert(mine),
        Deferred.succeed(halfway[mine], undefined),
        Deferred.await(halfway[other]),
        Effect.ignore(insert(other))
      ]).pipe(sql.withTransaction, Effect.exit)
    const exits = yield* Effect.all([cross(0, 1), cross(1, 0)], { concurrency: 2 })
    expect([exits.map(Exit.isSuccess).sort(), yield* ids]).toEqual([
      [false, true],
      [0, 1]
    ])
  })

  test("a script that is cancelled may have committed, and leaves no transaction in the pool", function* (scene) {
    const script =
      "INSERT INTO items (id) VALUES (1); BEGIN; INSERT INTO items (id) VALUES (2); SELECT 1 FROM items WHERE SLEEP(600) >= 0; COMMIT"
    const caller = Effect.flip(scene.sql.unsafe(script).unprepared)
    expect(verdict(yield* cancellingSleep(scene, caller))).toBe("SqlError Requested MayHaveCommitted")
    yield* scene.insert(3)
    expect(yield* scene.ids).toContain(3)
    expect(yield* scene.ids).not.toContain(2)
  })

  test("a transaction that must roll back still restores its session", function* (scene) {
    const { slowWrite, sql } = scene
    const restored = yield* Deferred.make<unknown, unknown>()
    const restore = Effect.flatMap(Effect.exit(sql`SET foreign_key_checks = 1`), (exit) =>
      Deferred.done(restored, exit)
    )
    const error = yield* cancellingSleep(
      scene,
      Effect.flip(sql.withTransaction(Effect.ensuring(slowWrite(1), restore)))
    )
    expect([verdict(error), yield* Deferred.await(restored)]).toEqual(["SqlError Requested RolledBack", []])
  })
})

describe.skipIf(missing)("MariaDB over TLS", () => {
  const tls = tlsCertificate()
  const server = forAllTests(Effect.suspend(() => mariadbServer({ tls: tls() })))
  stopping(mysqlAt(server, () => ({ poolConfig: { ssl: { ca: tls().cert } } })))
})
