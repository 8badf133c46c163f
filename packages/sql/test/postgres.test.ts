import { describe } from "@effect/vitest"
import { postgresServer } from "../../../support/databases.js"
import { find, postgres } from "../../../support/programs.js"
import { forAllTests, postgresAt } from "./databases.js"
import { admission } from "./suites/admission.js"
import { differential } from "./suites/differential.js"
import { listing } from "./suites/listing.js"
import { onlyPostgres } from "./suites/onlyPostgres.js"
import { stopping } from "./suites/stopping.js"
import { transactions } from "./suites/transactions.js"

describe.skipIf(find(postgres) === undefined)("PostgreSQL", () => {
  const server = forAllTests(postgresServer())
  const db = postgresAt(server)
  differential(db)
  stopping(db)
  transactions(db)
  listing(db)
  admission(db)
  onlyPostgres(db, server)
})
