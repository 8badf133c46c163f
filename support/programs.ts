// The programs that npm cannot install, and where they are.
import { spawnSync } from "node:child_process"
import { existsSync, readdirSync } from "node:fs"
import { delimiter, join } from "node:path"

export interface Program {
  /** The environment variable that can give its path. */
  readonly variable: string
  readonly commands: ReadonlyArray<string>
  readonly debianPackage: string
}

export const redis: Program = { variable: "REDIS_SERVER", commands: ["redis-server"], debianPackage: "redis-server" }

export const nginx: Program = { variable: "NGINX_BINARY", commands: ["nginx"], debianPackage: "nginx-light" }

export const chromium: Program = {
  variable: "CHROMIUM",
  commands: ["chromium", "chromium-browser", "google-chrome"],
  debianPackage: "chromium"
}

export const promtool: Program = { variable: "PROMTOOL", commands: ["promtool"], debianPackage: "prometheus" }

export const postgres: Program = { variable: "POSTGRES_BINARY", commands: ["postgres"], debianPackage: "postgresql" }

export const pgbouncer: Program = { variable: "PGBOUNCER_BINARY", commands: ["pgbouncer"], debianPackage: "pgbouncer" }

export const mariadb: Program = {
  variable: "MARIADB_BINARY",
  commands: ["mariadbd"],
  debianPackage: "mariadb-server-core"
}

/** Debian keeps servers in a folder that only root has on its path, and each PostgreSQL in one that nobody has. */
const debianFolders = (): Array<string> => {
  const versions = existsSync("/usr/lib/postgresql") ? readdirSync("/usr/lib/postgresql") : []
  return ["/usr/sbin", ...versions.map((version) => `/usr/lib/postgresql/${version}/bin`)]
}

export const tmux: Program = { variable: "TMUX_BINARY", commands: ["tmux"], debianPackage: "tmux" }

export const find = ({ commands, variable }: Program): string | undefined => {
  const given = process.env[variable]
  if (given && !existsSync(given)) throw new Error(`${variable} is ${JSON.stringify(given)}, but there is no such file`)
  const folders = [...(process.env.PATH ?? "").split(delimiter), ...debianFolders()]
  return given || commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(existsSync)
}

const apt = (...args: Array<string>): void => {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" }
  spawnSync("apt-get", ["-qq", ...args], { env, stdio: ["ignore", "ignore", 2] })
}

/** Root gets a missing program from apt. */
export const findOrInstall = (program: Program): string | undefined => {
  if (find(program) === undefined && process.getuid?.() === 0) {
    console.error(`Installing ${program.debianPackage} with apt.`)
    apt("update")
    apt("install", "--yes", "--no-install-recommends", program.debianPackage)
  }
  return find(program)
}

export const advice = ({ debianPackage, variable }: Program): string =>
  `install ${debianPackage}, or set ${variable} to its path`
