import { Effect, type Scope } from "effect"
import { type ChildProcess, spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { freePort } from "./daemon.js"
import { advice, findOrInstall, redis } from "./programs.js"

export interface RedisServer {
  readonly url: string
  readonly port: number
  readonly process: ChildProcess
  readonly stop: Effect.Effect<void>
}

export { freePort }

/** Kills a process that we started, and waits for its end. */
export const kill = (child: ChildProcess): Effect.Effect<void> =>
  Effect.promise(async () => {
    if (child.kill("SIGKILL")) await once(child, "exit")
  })

/** A Redis on loopback that stores nothing and ends with the scope. Later arguments win over earlier ones. */
export const redisServer = (
  options: { readonly port?: number; readonly args?: (port: number) => Array<string>; readonly config?: string } = {}
): Effect.Effect<RedisServer, never, Scope.Scope> =>
  Effect.gen(function* () {
    const command = findOrInstall(redis) ?? (yield* Effect.dieMessage(`This needs Redis: ${advice(redis)}.`))
    const port = options.port ?? (yield* freePort)
    // A replica, a node of a cluster and a Sentinel each write files.
    const cwd = yield* Effect.acquireRelease(
      Effect.sync(() => mkdtempSync(join(tmpdir(), "inflight-redis-"))),
      (folder) => Effect.sync(() => rmSync(folder, { recursive: true, maxRetries: 3 }))
    )
    writeFileSync(join(cwd, "redis.conf"), `bind 127.0.0.1\nport ${port}\nsave ""\n${options.config ?? ""}\n`)
    const child = yield* Effect.acquireRelease(
      Effect.sync(() => spawn(command, ["redis.conf", ...(options.args?.(port) ?? [])], { cwd })),
      kill
    )
    let log = ""
    const ready = yield* Effect.async<boolean>((resume) => {
      child.stdout.on("data", (chunk: Buffer) => {
        log += chunk.toString()
        if (/Ready to accept connections|\+monitor /.test(log)) resume(Effect.succeed(true))
      })
      child.on("close", () => resume(Effect.succeed(false)))
    })
    if (ready) return { url: `redis://127.0.0.1:${port}`, port, process: child, stop: kill(child) }
    // Someone else can take a free port before Redis does.
    const lostTheRace = options.port === undefined && log.includes("Address already in use")
    return yield* lostTheRace ? redisServer(options) : Effect.dieMessage(`Redis did not start:\n${log}`)
  })
