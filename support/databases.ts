// Databases on loopback that ask for no password, keep nothing and end with the scope.
import { Effect, type Scope } from "effect"
import { execFile } from "node:child_process"
import { realpathSync } from "node:fs"
import { dirname, join } from "node:path"
import { promisify } from "node:util"
import { daemon, homeFor } from "./daemon.js"
import { mariadb, pgbouncer, postgres } from "./programs.js"

export interface Database {
  readonly url: string
  readonly port: number
}

export interface Postgres extends Database {
  /** Where its Unix socket is. */
  readonly folder: string
}

const postgresUrl = (port: number): string => `postgres://postgres@127.0.0.1:${port}/postgres`

/** With `tls` it takes no connection over TCP without. */
export const postgresServer = (
  options: { readonly tls?: { readonly cert: string; readonly key: string } } = {}
): Effect.Effect<Postgres, never, Scope.Scope> =>
  Effect.gen(function* () {
    const { tls } = options
    const home = yield* homeFor(postgres)
    const initdb = join(dirname(realpathSync(home.command)), "initdb")
    const setUp = ["-D", "data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"]
    yield* Effect.promise(() => promisify(execFile)(initdb, setUp, home.spawnOptions))
    if (tls !== undefined) {
      home.write("data/server.crt", tls.cert)
      home.write("data/server.key", tls.key)
      home.write("data/pg_hba.conf", "local all all trust\nhostssl all all 127.0.0.1/32 trust\n")
    }
    const port = yield* daemon(home, {
      args: (port) => [
        "-D",
        "data",
        "-F",
        "-h",
        "127.0.0.1",
        "-p",
        `${port}`,
        "-k",
        home.folder,
        ...(tls ? ["-l"] : [])
      ],
      ready: "ready to accept connections",
      // SIGKILL would leave its children behind.
      stopSignal: "SIGQUIT"
    })
    return { url: postgresUrl(port), port, folder: home.folder }
  })

/** It lends a server's connection for one transaction at a time. */
export const pgbouncerFor = (server: Database): Effect.Effect<Database, never, Scope.Scope> =>
  Effect.gen(function* () {
    const home = yield* homeFor(pgbouncer)
    const configuration = (port: number): string =>
      [
        "[databases]",
        `postgres = host=127.0.0.1 port=${server.port} user=postgres`,
        "[pgbouncer]",
        "listen_addr = 127.0.0.1",
        `listen_port = ${port}`,
        "unix_socket_dir =",
        "auth_type = any",
        "pool_mode = transaction\n"
      ].join("\n")
    const port = yield* daemon(home, {
      args: (port) => (home.write("pgbouncer.ini", configuration(port)), ["pgbouncer.ini"]),
      ready: "process up",
      stopSignal: "SIGKILL"
    })
    return { url: postgresUrl(port), port }
  })

/** With `tls` it takes no connection without. */
export const mariadbServer = (
  options: { readonly tls?: { readonly cert: string; readonly key: string } } = {}
): Effect.Effect<Database, never, Scope.Scope> =>
  Effect.gen(function* () {
    const { tls } = options
    const home = yield* homeFor(mariadb)
    const path = (name: string): string => join(home.folder, name)
    home.write("init.sql", "CREATE DATABASE IF NOT EXISTS test;\n")
    home.write("tls.pem", `${tls?.key}\n${tls?.cert}`)
    const port = yield* daemon(home, {
      args: (port) => [
        "--no-defaults",
        "--skip-grant-tables",
        "--bind-address=127.0.0.1",
        `--port=${port}`,
        `--datadir=${home.folder}`,
        `--socket=${path("socket")}`,
        `--init-file=${path("init.sql")}`,
        "--innodb-log-file-size=8M",
        "--innodb-flush-log-at-trx-commit=0",
        ...(tls ? [`--ssl-cert=${path("tls.pem")}`, `--ssl-key=${path("tls.pem")}`, "--require-secure-transport"] : [])
      ],
      ready: "ready for connections",
      stopSignal: "SIGKILL"
    })
    return { url: `mysql://root@127.0.0.1:${port}/test`, port }
  })
