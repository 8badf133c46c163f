import { JsonRpc } from "@effect-inflight/socket"
import { StdioSocket } from "@effect-inflight/socket/node"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Schedule } from "effect"
import { build } from "esbuild"
import { spawn } from "node:child_process"
import { once } from "node:events"
import { dirname } from "node:path"
import { createInterface } from "node:readline"
import { major } from "../../../support/major.js"
import { anything, caller, defectOf, lost, program, serviceFor, test, until } from "./harness.js"
import { listen } from "./peers/transports.js"

const server = program("stdioServer.mjs")

/** Hears from each process of the server what happens to it, and at last that it has ended. */
const watchProcesses = Effect.gen(function* () {
  const lives: Array<Array<string>> = []
  const port = yield* listen((tcp) => {
    const life: Array<string> = []
    lives.push(life)
    createInterface({ input: tcp })
      .on("error", () => {})
      .on("line", (line) => life.push(line))
    tcp.on("close", () => life.push("ended"))
  })
  const started = (count: number) => until(() => lives.length === count)
  const ended = (count: number) => until(() => lives.filter((life) => life.includes("ended")).length === count)
  return { ended, lives, port: String(port), started }
})

const serviceOn = (command: string, args: Array<string>, options: StdioSocket.Options = {}, serviceOptions = {}) =>
  Effect.flatMap(StdioSocket.make(command, args, { env: { NODE_OPTIONS: undefined }, ...options }), (socket) =>
    serviceFor({ options: { socket, framing: "lines", protocol: JsonRpc.mcp } }, serviceOptions)
  )

/** Makes one call, and closes the service. */
const visit = (...args: Parameters<typeof serviceOn>) =>
  Effect.scoped(Effect.flatMap(serviceOn(...args), (service) => service.call("surroundings", {}, anything)))

test("a program that ends with its stdin hears of every cancel first, and gets no signal", function* ({ logs }) {
  const { ended, lives, port } = yield* watchProcesses
  yield* Effect.scoped(
    Effect.gen(function* () {
      const service = yield* serviceOn(process.execPath, [server, port], { exitGrace: "30 seconds" })
      for (let count = 0; count < 3; count++) yield* caller(service.call("wait", {}, anything))
      yield* service.call("echo", {}, anything)
    })
  )
  yield* ended(1)
  const told = [...Array(3).fill("wait"), ...Array(3).fill("notifications/cancelled")]
  expect([lives, logs]).toEqual([[[...told, "stdin closed", "ended"]], []])
})

describe.each([
  ["directly", (args: Array<string>) => [process.execPath, args]],
  ["by a wrapper script", (args: Array<string>) => ["sh", ["-c", '"$@"; exit', "sh", process.execPath, ...args]]]
] as Array<[string, (args: Array<string>) => [string, Array<string>]]>)("a server that is started %s", (_, command) => {
  test("gets SIGTERM if it outlasts its stdin", function* () {
    const { ended, lives, port } = yield* watchProcesses
    yield* visit(...command([server, port, "ignoresStdin"]))
    yield* ended(1)
    expect(lives[0].sort()).toEqual(["SIGTERM", "ended", "stdin closed"])
  })

  test("is killed if it ignores that too", function* ({ logs }) {
    const { ended, port } = yield* watchProcesses
    yield* visit(...command([server, port, "ignoresStdin", "ignoresSigterm"]), { exitGrace: 50 })
    yield* ended(1)
    expect(logs).toEqual([])
  })
})

test("what a program started is ended, though the program itself exits in peace", function* () {
  const { ended, port, started } = yield* watchProcesses
  yield* Effect.scoped(
    Effect.gen(function* () {
      const service = yield* serviceOn(process.execPath, [server, port], { exitGrace: 200 })
      yield* Effect.andThen(service.call("startHelper", ["ignoresSigterm"], anything), started(2))
    })
  )
  yield* ended(2)
})

test("a crash loses no last reply, ends the helper that holds stdout, and starts the program again", function* ({
  logs
}) {
  const { ended, port, started } = yield* watchProcesses
  const service = yield* serviceOn(process.execPath, [server, port], { exitGrace: 200 })
  yield* Effect.andThen(service.call("startHelper", [], anything), started(2))
  const pending = yield* caller(service.call("wait", {}, anything))
  expect(yield* service.call("exit", [3], anything)).toBe("last words")
  expect(yield* pending.error).toMatchObject(lost({ _tag: "Closed" }))
  yield* ended(2)
  expect(yield* service.call("echo", [1], anything)).toEqual([1])
  expect(logs.join()).toContain("The program ended with exit code 3")
})

test("large messages pass in both directions at once", function* () {
  const { port } = yield* watchProcesses
  const service = yield* serviceOn(process.execPath, [server, port])
  const texts = [..."é€😀x"].map((character) => [character.repeat(2 ** 19)])
  const echoes = yield* Effect.forEach(texts, (text) => service.call("echo", text, anything), { concurrency: 4 })
  expect(JSON.stringify(echoes) === JSON.stringify(texts)).toBe(true)
})

test("the scope closes while a program reads nothing of a large write", function* () {
  const stuck = yield* Effect.scoped(
    Effect.gen(function* () {
      const service = yield* serviceOn("sleep", ["600"], { exitGrace: 50 })
      yield* service.notify("small")
      return yield* caller(service.call("large", ["x".repeat(2 ** 22)], anything))
    })
  )
  expect(yield* stuck.error).toMatchObject({ _tag: "Cancelled", started: true })
})

test("the program gets its arguments as they are, its folder and its variables", function* () {
  const { port } = yield* watchProcesses
  const [args, cwd] = [["a b", "$HOME", "*", ""], dirname(server)]
  const env = { NODE_OPTIONS: undefined, SHOP: "open" }
  const extended = yield* visit(process.execPath, [server, port, ...args], { cwd, env })
  expect(extended).toMatchObject({ args, cwd, env: { SHOP: "open", PATH: process.env.PATH } })
  expect(extended.env).not.toHaveProperty("NODE_OPTIONS")
  const bare = yield* visit(process.execPath, [server, port], { env, extendEnv: false })
  expect([bare.env.SHOP, bare.env.PATH]).toEqual(["open", undefined])
})

test("a process that exits without closing its scope takes the program with it", function* () {
  const { ended, port } = yield* watchProcesses
  const args = [program("abruptClient.mjs"), server, port, "ignoresStdin", "ignoresSigterm"]
  expect(yield* Effect.promise(() => once(spawn(process.execPath, args, { stdio: "inherit" }), "exit"))).toEqual([
    0,
    null
  ])
  yield* ended(1)
})

for (const [command, options, words] of [
  ["no-such-program", {}, /no-such-program.* it was not found/],
  ["no-such-program --key hunter2", {}, /put its arguments in args/],
  [process.execPath, { cwd: "/no/such/folder" }, /no folder .*no.such.folder/],
  [server, {}, /stdioServer.* EACCES/]
] as Array<[string, StdioSocket.Options, RegExp]>) {
  test(`a program that cannot be started fails the connection, and the log says ${words}`, function* ({ logs }) {
    const error = yield* Effect.flip(visit(command, ["hunter2"], options, { reconnect: Schedule.recurs(0) }))
    expect(error).toMatchObject(lost({ _tag: "Failed" }, false))
    expect(logs.join()).toMatch(words)
    expect(logs.join()).not.toContain("hunter2")
  })
}

for (const [args, words] of [
  [[""], "command must be"],
  [["node", "server.js"], "args must be an array"],
  [["node", [], { stderr: "pipe" }], "stderr must be"],
  [["node", [], { exitGrace: -1 }], "exitGrace"],
  [["node", [], {}, { framing: undefined }], "needs a framing"]
] as Array<[Parameters<typeof serviceOn>, string]>) {
  test(`a bad argument is a defect that says ${words}`, function* () {
    expect(yield* defectOf(serviceOn(...args))).toContain(words)
  })
}

it("the main entry point imports nothing of Node's", async () => {
  const { metafile } = await build({
    entryPoints: [program(`../../dist/${major === 3 ? "esm" : "v4"}/index.js`)],
    bundle: true,
    packages: "external",
    tsconfigRaw: {},
    write: false,
    metafile: true
  })
  const imports = Object.values(metafile.outputs).flatMap(({ imports }) => imports.map(({ path }) => path))
  expect(imports).toContain("effect/Effect")
  expect(imports.filter((path) => !/^(effect\/|@effect\/platform\/|@effect-inflight\/core)/.test(path))).toEqual([])
})
