import { Effect, type Scope } from "effect"
import { type ChildProcess, spawn } from "node:child_process"
import { once } from "node:events"
import { type AddressInfo, createServer } from "node:net"
import { tmpdir } from "node:os"
import { advice, findOrInstall, redis } from "./programs.js"

export interface RedisServer {
  readonly url: string
  readonly port: number
  readonly process: ChildProcess
  readonly stop: Effect.Effect<void>
}

export const freePort: Effect.Effect<number> = Effect.async((resume) => {
  const server = createServer().listen(0, "127.0.0.1", () => {
    const { port } = server.address() as AddressInfo
    server.close(() => resume(Effect.succeed(port)))
  })
})

/** Kills a process that we started, and waits for its end. */
export const kill = (child: ChildProcess): Effect.Effect<void> =>
  Effect.promise(async () => {
    if (child.kill("SIGKILL")) await once(child, "exit")
  })

/** A Redis on loopback that stores nothing and ends with the scope. Later arguments win over earlier ones. */
export const redisServer = (
  options: { readonly port?: number; readonly args?: (port: number) => Array<string> } = {}
): Effect.Effect<RedisServer, never, Scope.Scope> =>
  Effect.gen(function* () {
    const command = findOrInstall(redis) ?? (yield* Effect.dieMessage(`This needs Redis: ${advice(redis)}.`))
    const port = options.port ?? (yield* freePort)
    const args = ["--bind", "127.0.0.1", "--port", String(port), "--save", "", ...(options.args?.(port) ?? [])]
    const child = yield* Effect.acquireRelease(
      Effect.sync(() => spawn(command, args, { cwd: tmpdir() })),
      kill
    )
    let log = ""
    const ready = yield* Effect.async<boolean>((resume) => {
      child.stdout.on("data", (chunk: Buffer) => {
        log += chunk.toString()
        if (log.includes("Ready to accept connections")) resume(Effect.succeed(true))
      })
      child.on("close", () => resume(Effect.succeed(false)))
    })
    if (ready) return { url: `redis://127.0.0.1:${port}`, port, process: child, stop: kill(child) }
    // Someone else can take a free port before Redis does.
    const lostTheRace = options.port === undefined && log.includes("Address already in use")
    return yield* lostTheRace ? redisServer(options) : Effect.dieMessage(`Redis did not start:\n${log}`)
  })
