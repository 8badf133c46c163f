import { type LayerOptions, type Service, TransactionService } from "@effect-inflight/core"
import { unwrapSqlError } from "@effect-inflight/core/adapter"
import { TrackedSql } from "@effect-inflight/sql"
import { SqlClient } from "@effect/sql"
import { expect, it } from "@effect/vitest"
import { Context, Effect, Fiber, Layer, Logger } from "effect"
import { eventually } from "../../../support/soon.js"
import { afterSleep, type Database } from "./databases.js"

type Sql = SqlClient.SqlClient

export interface Setup {
  readonly sql?: TrackedSql.Options
  readonly service?: LayerOptions
  /** For the driver. The pool has two connections. */
  readonly config?: object
}

const POOL_SIZE = 2

export const clientOf = (db: Database, config?: object) =>
  Effect.map(Layer.build(db.layer(config)), (context) => Context.get(context, SqlClient.SqlClient) as Sql)

export const emptyTable = (sql: Sql) =>
  Effect.all([sql`DROP TABLE IF EXISTS items`, sql`CREATE TABLE items (id int PRIMARY KEY, item_name varchar(50))`])

export const idsIn = (sql: Sql) => Effect.map(sql`SELECT id FROM items ORDER BY id`, (rows) => rows.map(({ id }) => id))

/** The error of a statement in short: what stopped it, and its fate. */
export const verdict = (error: any): string => {
  const cause: any = unwrapSqlError(error)
  return `${error._tag} ${cause?.reason ?? "-"} ${TrackedSql.fate(error)}`
}

export const verdictOf = (fiber: Fiber.Fiber<unknown, unknown>) => Effect.map(Effect.flip(Fiber.join(fiber)), verdict)

const sceneOf = (db: Database, service: Service, sql: Sql, observer: Sql, logs: Array<string>) => {
  const running =
    db.dialect === "pg"
      ? observer`SELECT pid AS id, query FROM pg_stat_activity WHERE state = 'active' AND pid <> pg_backend_pid() AND backend_type = 'client backend'`
      : observer`SELECT id, info AS query FROM information_schema.processlist WHERE info IS NOT NULL AND id <> CONNECTION_ID()`
  const untilRunning = (count: number) => eventually(running, (rows) => expect(rows).toHaveLength(count))
  const untilPhases = (...phases: Array<string>) =>
    eventually(service.list(), (calls) =>
      expect(calls.flatMap((call) => call.labels["db.phase"] ?? [])).toEqual(phases)
    )
  /** A read, and a write, that take ten minutes in the server. */
  const slowRead = sql.unsafe(`SELECT 1 AS one FROM (SELECT 1) AS t WHERE ${afterSleep(db, 600)}`)
  const slowWrite = (id: number) => sql.unsafe(`INSERT INTO items (id) SELECT ${id} WHERE ${afterSleep(db, 600)}`)
  return {
    service,
    sql,
    /** An untracked client with a pool of its own. */
    observer,
    logs,
    slowRead,
    slowWrite,
    insert: (id: number) => sql`INSERT INTO items (id) VALUES (${id})`,
    ids: idsIn(observer),
    /** Waits until the server is running this many queries, and gives them. */
    untilRunning,
    untilSleeping: eventually(running, (rows) =>
      expect(rows).toMatchObject([{ query: expect.stringMatching(/sleep/i) }])
    ),
    /** Waits until these are the phases of the calls, and gives the calls. */
    untilPhases,
    /** Proves that no connection has leaked. */
    wholePool: Effect.scoped(Effect.all(Array.from({ length: POOL_SIZE }, () => sql.reserve)))
  }
}

export type Scene = ReturnType<typeof sceneOf>

/** Runs the effect, and cancels its slow statement once the server has that. */
export const cancellingSleep = <A, E>({ service, untilSleeping }: Scene, effect: Effect.Effect<A, E>) =>
  Effect.gen(function* () {
    const fiber = yield* Effect.fork(effect)
    yield* untilSleeping
    yield* service.cancelWhere({ description: "sleep", ignoreCase: true })
    return yield* Fiber.join(fiber)
  })

/** Tests under `TestClock`, each with an empty table, that must leave no call behind. */
export const tester =
  (db: Database) =>
  (title: string, body: (scene: Scene) => Generator<any, void, any>, setup: Setup = {}): void =>
    it.scoped(title, () => {
      const logs: Array<string> = []
      const logger = Logger.map(Logger.logfmtLogger, (line) => void logs.push(line))
      return Effect.gen(function* () {
        const observer = yield* clientOf(db)
        yield* emptyTable(observer)
        const context = yield* TrackedSql.layer(setup.sql).pipe(
          Layer.provideMerge(TransactionService.layer(setup.service)),
          Layer.provideMerge(Layer.fresh(db.layer({ maxConnections: POOL_SIZE, ...setup.config }))),
          Layer.build
        )
        const service = Context.get(context, TransactionService)
        const scene = sceneOf(db, service, Context.get(context, SqlClient.SqlClient), observer, logs)
        yield* Effect.provide(Effect.scoped(Effect.gen(() => body(scene))), context) as Effect.Effect<void>
        yield* eventually(service.stats, (stats) => expect(stats).toMatchObject({ running: 0, stopping: 0 }))
      }).pipe(Effect.provide(Logger.replace(Logger.defaultLogger, logger)))
    })
