import { JsonRpc, type Sender } from "@effect-inflight/socket"
import { StdioSocket } from "@effect-inflight/socket/node"
import { expect } from "@effect/vitest"
import { Effect, Schedule, Stream, TestClock } from "effect"
import { fromCondaForge } from "../../../support/condaForge.mjs"
import { anything, caller, pause, serviceFor, test, until } from "./harness.js"

const ruff = fromCondaForge({ name: "ruff", version: "0.16.9", variable: "RUFF_BINARY" })

const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } }
const textDocument = { uri: "file:///shop/order.py", languageId: "python", version: 1, text: "import os\nx=1\n" }

test("ruff's language server has a whole session, with a slow handshake and pings", function* ({ logs }) {
  const [asked, slowStart] = [[] as Array<any>, yield* Effect.makeLatch()]
  const socket = yield* StdioSocket.make(ruff, ["server"], { stderr: "ignore" })
  let isInitializing = false
  const onConnect = (connection: Sender) =>
    Effect.gen(function* () {
      yield* connection.call("initialize", { processId: null, rootUri: null, capabilities }, anything)
      isInitializing = true
      yield* Effect.andThen(slowStart.await, connection.notify("initialized", {}))
    })
  const service = yield* serviceFor(
    { options: { socket, protocol: JsonRpc.lsp, framing: "contentLength" } },
    {
      onConnect,
      keepAlive: 2000,
      idleTimeout: "1 minute",
      reconnect: Schedule.recurs(0),
      handlers: { "client/registerCapability": (params) => Effect.sync(() => void asked.push(params)) }
    }
  )
  const published = Stream.filter(service.notifications, ({ method }: any) => method.endsWith("publishDiagnostics"))
  const diagnostics = yield* caller(Stream.runHead(published))
  yield* Effect.all([until(() => isInitializing), TestClock.adjust(3000), pause, slowStart.open])

  yield* service.notify("textDocument/didOpen", { textDocument })
  expect(JSON.stringify(yield* diagnostics.value)).toContain("F401")
  const format = { textDocument, options: { tabSize: 4, insertSpaces: true } }
  for (let round = 0; round < 3; round++) {
    yield* TestClock.adjust(2000)
    expect(JSON.stringify(yield* service.call("textDocument/formatting", format, anything))).toContain("x = 1")
  }
  expect(yield* until(() => asked[0])).toMatchObject({ registrations: [{ method: "workspace/didChangeWatchedFiles" }] })
  expect([yield* service.call("shutdown", null, anything), logs]).toEqual([null, []])
  yield* Effect.andThen(service.notify("exit"), Stream.runDrain(service.notifications))
  expect(logs).toEqual([expect.stringContaining("closed with code 1000"), expect.stringContaining("stays down")])
})
