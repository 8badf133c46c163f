// Node has a WebSocket of its own since 22, which the platform prefers to `ws`.
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { execFile } from "node:child_process"
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { promisify } from "node:util"
import { root } from "../../../scripts/run.mjs"
import { major } from "../../../support/major.js"
import { runtimes } from "../../../support/runtimes/runtimes.mjs"
import { test } from "./harness.js"
import { webSocketPeer } from "./peers/scripted.js"

const run = promisify(execFile)

// The tests of `closing.v3` are about `ws` alone.
const all = ["calls", "closing", "connection", "handlers", "keepAlive", "memory", "protocols", "reconnect", "replies"]

it.for([
  ["node22", all],
  ["node24", ["connection"]]
] as const)("the tests pass with the WebSocket of %s", { timeout: 900_000 }, async ([node, files], { signal }) => {
  const project = major === 3 ? "socket" : "socket-v4"
  const args = ["node_modules/vitest/vitest.mjs", "run", `--project=${project}`, "--typecheck.enabled=false"]
  const options = { cwd: root, env: { PATH: process.env.PATH, NO_COLOR: "1", WEBSOCKET: "own" }, signal }
  const { stdout } = await run(runtimes[node].binary(), [...args, ...files.map((file) => `/${file}.test`)], options)
  expect(stdout).toContain(`${files.length} passed (${files.length})`)
})

describe("the manual's first example", { timeout: 300_000 }, () => {
  test("lets its process exit, though the peer never confirms the close", function* () {
    const peer = yield* webSocketPeer
    peer.onMessage = (request) => {
      peer.reply(request, 3)
      if (peer.received.length === 2) peer.latest.ws.pause()
    }
    const [, example] = /```ts\n(.*?)```/s.exec(readFileSync(join(root, "docs/socket.md"), "utf8"))!
    const onEffect3 = (code: string) => code.replaceAll("/v4", "").replace("effect/socket", "@effect/platform")
    const code = (major === 3 ? onEffect3(example) : example).replace(
      "wss://example.com",
      `ws://127.0.0.1:${peer.port}`
    )
    const folder = mkdtempSync(join(root, "packages/socket/test/.example-"))
    yield* Effect.addFinalizer(() => Effect.sync(() => rmSync(folder, { recursive: true })))
    const file = join(folder, `example.v${major}.ts`)
    writeFileSync(file, `${code}\nconsole.log(JSON.stringify(await Effect.runPromise(program)))`)
    const { stdout } = yield* Effect.promise((signal) =>
      run(runtimes.node22.binary(), ["--import=tsx", file], { signal })
    )
    expect(stdout).toBe("[3,3]\n")
  })
})
