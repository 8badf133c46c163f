import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { pgbouncerFor, postgresServer } from "../../../support/databases.js"
import { find, pgbouncer, postgres } from "../../../support/programs.js"
import { forAllTests, postgresAt, tlsCertificate } from "./databases.js"
import { tester } from "./harness.js"
import { race } from "./suites/race.js"
import { stopping } from "./suites/stopping.js"
import { transactions } from "./suites/transactions.js"

describe.skipIf(find(postgres) === undefined)("PostgreSQL", () => {
  const server = forAllTests(postgresServer())
  race(postgresAt(server), 3000)

  describe("over TLS", () => {
    const tls = tlsCertificate()
    const server = forAllTests(Effect.suspend(() => postgresServer({ tls: tls() })))
    stopping(postgresAt(server, () => ({ ssl: { ca: tls().cert } })))
  })

  describe.skipIf(find(pgbouncer) === undefined)("behind pgbouncer", () => {
    // Effect 4's driver prepares statements, which only a newer pgbouncer can share between clients.
    const db = postgresAt(forAllTests(Effect.suspend(() => pgbouncerFor(server()))), () => ({ prepare: false }))
    stopping(db)
    transactions(db)

    tester(db)("the pids that it invents are left out", function* ({ service, slowRead, untilPhases }) {
      yield* Effect.all([Effect.fork(slowRead), Effect.fork(slowRead)])
      // One in a thousand of them could be a real one.
      expect((yield* untilPhases("running", "running")).map(({ labels }) => labels["db.pid"])).toContain(undefined)
      yield* service.cancelAll()
    })
  })
})
