import { Effect, type Scope } from "effect"
import { type ChildProcess, spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { advice, findOrInstall, nginx as program } from "./programs.js"
import { freePort } from "./redisServer.js"

export interface Nginx {
  readonly url: string
  /** Reloads with other upstreams, and returns once the old worker has stopped accepting. */
  readonly route: (upstreams: ReadonlyArray<string>) => Effect.Effect<void>
}

const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`)

// Apart from its paths this is nginx's default, except that no second try hides a failed request.
const configuration = (port: number, upstreams: ReadonlyArray<string>): string => `
  daemon off; pid nginx.pid; error_log stderr notice; events {}
  http {
    access_log off; ${temporary.join(" ")}
    upstream replicas { ${upstreams.map((url) => `server ${new URL(url).host};`).join(" ")} }
    server { listen 127.0.0.1:${port}; location / { proxy_pass http://replicas; proxy_next_upstream off; } }
  }`

/** Whether nginx logs the words before it ends. */
const logs = (child: ChildProcess, words: string): Promise<{ said: boolean; log: string }> =>
  new Promise((resolve) => {
    let log = ""
    const finish = (said: boolean): void => {
      child.off("close", onClose).stderr?.off("data", onData)
      resolve({ said, log })
    }
    const onClose = (): void => finish(false)
    const onData = (chunk: Buffer): unknown => (log += chunk.toString()).includes(words) && finish(true)
    child.on("close", onClose).stderr?.on("data", onData)
  })

/** An nginx on loopback that proxies to these URLs and ends with the scope. */
export const nginx = (upstreams: ReadonlyArray<string>): Effect.Effect<Nginx, never, Scope.Scope> =>
  Effect.gen(function* () {
    const command = findOrInstall(program) ?? (yield* Effect.dieMessage(`This needs nginx: ${advice(program)}.`))
    const port = yield* freePort
    const folder = yield* Effect.acquireRelease(
      Effect.sync(() => mkdtempSync(join(tmpdir(), "inflight-nginx-"))),
      (folder) => Effect.sync(() => rmSync(folder, { recursive: true }))
    )
    const configure = (urls: ReadonlyArray<string>): void =>
      writeFileSync(join(folder, "nginx.conf"), configuration(port, urls))

    configure(upstreams)
    const child = yield* Effect.acquireRelease(
      Effect.sync(() => spawn(command, ["-p", folder, "-c", "nginx.conf", "-e", "stderr"])),
      // SIGKILL would leave its worker behind.
      (child) => Effect.promise(async () => child.kill("SIGTERM") && (await once(child, "exit")))
    )
    const { log, said } = yield* Effect.promise(() => logs(child, "start worker process "))
    // Someone else can take a free port before nginx does.
    if (!said && log.includes("Address already in use")) return yield* nginx(upstreams)
    if (!said) return yield* Effect.dieMessage(`nginx did not start:\n${log}`)

    const route = (urls: ReadonlyArray<string>): Effect.Effect<void> =>
      Effect.promise(async () => {
        configure(urls)
        child.kill("SIGHUP")
        await logs(child, "gracefully shutting down")
      })
    return { url: `http://127.0.0.1:${port}`, route }
  })
