import { TransactionService } from "@effect-inflight/core"
import { TrackedSql } from "@effect-inflight/sql"
import { expect, it } from "@effect/vitest"
import { Effect, FastCheck, Logger } from "effect"
import { eventually } from "../../../../support/soon.js"
import { afterSleep, type Database } from "../databases.js"
import { clientOf, emptyTable, idsIn } from "../harness.js"

const SEED = Number(process.env.RACE_SEED ?? 1)
const POOL_SIZE = 6

/** A write that takes `work` milliseconds in the server. An innocent one has no deadline. */
const write = FastCheck.record({
  kind: FastCheck.constantFrom("statement", "statement", "transaction", "swallowing", "savepoint", "innocent"),
  work: FastCheck.integer({ min: 0, max: 40 }),
  // After its deadline a query has a moment to end by itself, and then its cancel must travel.
  lead: FastCheck.integer({ min: -30, max: 25 })
})

/** Real time decides each race. What is checked holds however they go. */
export const race = (db: Database, count: number): void =>
  it.scopedLive(
    `of ${count} writes that race their deadlines, the table holds what their callers were told`,
    () =>
      Effect.gen(function* () {
        const plain = yield* clientOf(db, { maxConnections: POOL_SIZE, poolConfig: { maxIdle: POOL_SIZE } })
        const sql = yield* TrackedSql.make(plain)
        yield* emptyTable(plain)

        const run = ({ kind, lead, work }, id: number) => {
          const insert = sql.unsafe(`INSERT INTO items (id) SELECT ${id} WHERE ${afterSleep(db, work / 1000)}`)
          const deadline = TrackedSql.withOptions({ timeout: Math.max(work - lead, 1) })
          const ways = {
            statement: deadline(insert.unprepared),
            transaction: deadline(sql.withTransaction(insert.unprepared)),
            swallowing: Effect.flatten(sql.withTransaction(Effect.exit(deadline(insert.unprepared)))),
            savepoint: Effect.flatten(
              sql.withTransaction(Effect.exit(deadline(sql.withTransaction(insert.unprepared))))
            ),
            innocent: insert.unprepared
          }
          return Effect.match(ways[kind], {
            onSuccess: () => "Committed",
            onFailure: (error: any) => TrackedSql.fate(error) ?? `${kind}: ${error.message} ${error.cause}`
          })
        }
        const writes = FastCheck.sample(FastCheck.noBias(write), { seed: SEED, numRuns: count })
        const told = yield* Effect.forEach(writes, run, { concurrency: POOL_SIZE + 1 })
        const service = yield* TransactionService
        yield* eventually(service.stats, (stats) => expect(stats).toMatchObject({ running: 0, stopping: 0 }))

        const held = new Set(yield* idsIn(plain))
        const isTrue = (fate: string, id: number): boolean =>
          fate === "MayHaveCommitted" ||
          (held.has(id) ? fate === "Committed" : fate === "NeverRan" || fate === "RolledBack")
        const wrong = told.flatMap((fate, id) => (isTrue(fate, id) ? [] : { id, fate, ...writes[id] }))
        expect(wrong, `RACE_SEED=${SEED}`).toEqual([])
        expect(told.filter((fate, id) => writes[id].kind === "innocent" && fate !== "Committed")).toEqual([])
        expect(new Set(told)).toEqual(new Set(["Committed", "NeverRan", "RolledBack", "MayHaveCommitted"]))
        yield* Effect.scoped(Effect.all(Array.from({ length: POOL_SIZE }, () => sql.reserve)))
      }).pipe(Effect.provide(TransactionService.layer()), Effect.provide(Logger.remove(Logger.defaultLogger))),
    600_000
  )
