// What the tests need to know of each kind of database.
import { LibsqlClient } from "@effect/sql-libsql"
import { MysqlClient } from "@effect/sql-mysql2"
import { PgClient } from "@effect/sql-pg"
import { afterAll, beforeAll } from "@effect/vitest"
import { Effect, Exit, type Layer, Redacted, Scope } from "effect"
import { mkdtempSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { type Certificate, certificate } from "../../../support/certificate.js"

export interface Database {
  readonly dialect: "pg" | "mysql" | "sqlite"
  /** The driver's own tag. */
  readonly tag: any
  readonly layer: (config?: object) => Layer.Layer<any, unknown>
}

/** Keeps a resource for all the tests of a file or a `describe`. */
export const forAllTests = <A>(acquire: Effect.Effect<A, unknown, Scope.Scope>): (() => A) => {
  const scope = Effect.runSync(Scope.make())
  let resource: A
  beforeAll(async () => void (resource = await Effect.runPromise(Scope.extend(acquire, scope))), 180_000)
  afterAll(() => Effect.runPromise(Scope.close(scope, Exit.void)))
  return () => resource
}

export const postgresAt = (where: () => { url?: string }, more: () => object = () => ({})): Database => ({
  dialect: "pg",
  tag: PgClient.PgClient,
  layer: (config) => {
    const { url } = where()
    return PgClient.layer({ url: url && Redacted.make(url), connectTimeout: "1 hour", ...more(), ...config })
  }
})

export const mysqlAt = (where: () => { port: number }, more: () => object = () => ({})): Database => ({
  dialect: "mysql",
  tag: MysqlClient.MysqlClient,
  layer: (config) =>
    MysqlClient.layer({
      host: "127.0.0.1",
      port: where().port,
      username: "root",
      database: "test",
      ...more(),
      ...config
    })
})

export const sqlite = (): Database => {
  const folder = forAllTests(
    Effect.acquireRelease(
      Effect.sync(() => mkdtempSync(join(tmpdir(), "inflight-sqlite-"))),
      (folder) => Effect.sync(() => rmSync(folder, { recursive: true }))
    )
  )
  return {
    dialect: "sqlite",
    tag: LibsqlClient.LibsqlClient,
    layer: (config) => LibsqlClient.layer({ url: `file:${join(folder(), "test.db")}`, ...config })
  }
}

export const tlsCertificate = (): (() => Certificate) =>
  forAllTests(Effect.acquireRelease(Effect.promise(certificate), ({ remove }) => Effect.sync(remove)))

/** A condition that holds, once the server has slept. */
export const afterSleep = ({ dialect }: Database, seconds: number): string =>
  dialect === "pg" ? `pg_sleep(${seconds}) IS NOT NULL` : `SLEEP(${seconds}) >= 0`
