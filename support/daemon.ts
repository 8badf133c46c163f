// A server program on loopback. The examples for Effect 4 import this too, so it uses only names that both majors have.
import { Effect, type Scope } from "effect"
import { type ChildProcess, spawn, type SpawnOptions } from "node:child_process"
import { once } from "node:events"
import { chownSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { type AddressInfo, createServer } from "node:net"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { advice, findOrInstall, type Program } from "./programs.js"

export const freePort: Effect.Effect<number> = Effect.promise(async () => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address() as AddressInfo
  await once(server.close(), "close")
  return port
})

/** Databases refuse to run as root, so root runs them as `nobody`. */
const owner = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined

/** Where a server's program is, and a folder for its files. */
export interface Home {
  readonly command: string
  readonly folder: string
  readonly spawnOptions: SpawnOptions
  /** Writes a file that only the server can read. */
  readonly write: (name: string, text: string) => void
}

export const homeFor = (program: Program): Effect.Effect<Home, never, Scope.Scope> =>
  Effect.acquireRelease(
    Effect.sync((): Home => {
      const command = findOrInstall(program)
      if (command === undefined) throw new Error(`This needs ${program.commands[0]}: ${advice(program)}.`)
      const folder = mkdtempSync(join(tmpdir(), `inflight-${program.commands[0]}-`))
      const handOver = (path: string): void => owner && chownSync(path, owner.uid, owner.gid)
      handOver(folder)
      const write = (name: string, text: string): void => {
        writeFileSync(join(folder, name), text, { mode: 0o600 })
        handOver(join(folder, name))
      }
      return { command, folder, spawnOptions: { cwd: folder, ...owner }, write }
    }),
    ({ folder }) => Effect.sync(() => rmSync(folder, { recursive: true, maxRetries: 3 }))
  )

/** Gives `undefined` once the server logs that it is ready, or its log if it ends first. */
const failureOf = (child: ChildProcess, ready: string): Promise<string | undefined> =>
  new Promise((resolve) => {
    let log = ""
    const read = (chunk: Buffer): void => {
      if (!(log += chunk.toString()).includes(ready)) return
      child.stderr?.off("data", read).resume()
      resolve(undefined)
    }
    child.stderr?.on("data", read)
    child.on("error", (error) => resolve(error.message)).on("close", () => resolve(log))
  })

/** Runs a server until the scope ends, and gives its port. */
export const daemon = (
  home: Home,
  how: { readonly args: (port: number) => Array<string>; readonly ready: string; readonly stopSignal: NodeJS.Signals }
): Effect.Effect<number, never, Scope.Scope> =>
  Effect.gen(function* () {
    const port = yield* freePort
    const child = yield* Effect.acquireRelease(
      Effect.sync(() =>
        spawn(home.command, how.args(port), { ...home.spawnOptions, stdio: ["ignore", "ignore", "pipe"] })
      ),
      (child) => Effect.promise(async () => child.kill(how.stopSignal) && (await once(child, "exit")))
    )
    const log = yield* Effect.promise(() => failureOf(child, how.ready))
    if (log === undefined) return port
    // Someone else can take a free port before the server does.
    if (log.includes("Address already in use")) return yield* daemon(home, how)
    return yield* Effect.die(new Error(`${home.command} did not start:\n${log}`))
  })
