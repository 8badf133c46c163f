// The client is a process with a heap of 256 MB, and the service has its default limits.
import { describe, expect } from "@effect/vitest"
import { Effect } from "effect"
import { execFile } from "node:child_process"
import { setImmediate } from "node:timers/promises"
import { promisify } from "node:util"
import { runtimes } from "../../../support/runtimes/runtimes.mjs"
import { program, test } from "./harness.js"
import { tcpPeer, webSocketPeer } from "./peers/scripted.js"

const MiB = 2 ** 20

function* times(count: number, make: (index: number) => string) {
  for (let index = 0; index < count; index++) yield make(index)
}

const list = (count: number, make: (index: number) => string) => `[${[...times(count, make)].join()}]`
const note = (params: string) => `{"method":"note","params":${params}}`
const request = (id: unknown, method: string, params = "[]") => `{"id":${id},"method":"${method}","params":${params}}`

/** Sends the messages as fast as the client reads them, and then the reply to its call. */
const flood = (kind: string, messages: Iterable<string>, consumer = "stuck", reads = true) =>
  Effect.gen(function* () {
    const peer = yield* kind === "tcp" ? tcpPeer : webSocketPeer
    const pour = async (call: any) => {
      const { tcp } = peer.latest
      if (!reads) (peer.latest.ws ?? tcp).pause()
      tcp.cork()
      for (const message of messages) {
        peer.send(message)
        if (tcp.writableLength < MiB) continue
        tcp.uncork()
        do await setImmediate()
        while (tcp.writableLength > MiB && !tcp.destroyed)
        if (tcp.destroyed) return
        tcp.cork()
      }
      peer.send({ method: "end" })
      peer.reply(call, null)
      tcp.uncork()
    }
    peer.onMessage = (message: any) => {
      if (message.method === "flood") void pour(message)
      if (message.method === "$/ping") peer.reply(message, null)
      peer.received.length = peer.latest.received.length = 0
    }
    const node = kind === "own" ? runtimes.node22.binary() : process.execPath
    const args = ["--max-old-space-size=256", program("cappedClient.mjs"), kind, String(peer.port), consumer]
    const { stdout } = yield* Effect.promise((signal) => promisify(execFile)(node, args, { signal }))
    return JSON.parse(stdout)
  })

describe.each([
  ["TCP", "tcp"],
  ["ws", "ws"],
  ["Node 22's own WebSocket", "own"]
])("over %s", { timeout: 900_000 }, (_, kind) => {
  test("a consumer that only counts gets all of a million notifications", function* () {
    const burst = times(1_000_000, () => '{"method":"n"}')
    expect(yield* flood(kind, burst, "counting")).toEqual({ ending: "Success", logs: [], taken: 1_000_000 })
  })
})

describe("the heap holds", { timeout: 900_000 }, () => {
  const text = (size: number) => `"€${"x".repeat(size)}"`
  const objects = (count: number) => `[${"{},".repeat(count)}{}]`

  /** Without its limit, each of these floods would fill the heap by itself. */
  function* floods() {
    yield `[${"0,".repeat(6_000_000)}0]`
    yield* times(15_000, () => note(text(10_000)))
    yield* times(2000, () => note(objects(3000)))
    yield* times(20, (id) => request(id, "hold", objects(300_000)))
  }

  test("a batch of six million, notifications for a stuck consumer, and requests that run for good", function* () {
    const { ending, logs } = yield* flood("ws", floods())
    expect(ending).toBe("Success")
    expect(logs.join()).toMatch(/batch of more than.*losing the oldest.*request was refused/)
  })

  test("the heaviest message of each shape that is parsed, and one that is not", function* () {
    const reply = (result: string) => `{"id":99,"result":${result}}`
    const shapes = [
      objects(1_600_000),
      list(1_200_000, (index) => `{"${index.toString(36)}_":0}`),
      `${"[".repeat(2_000_000)}${"]".repeat(2_000_000)}`,
      `"${"x".repeat(64 * MiB - 100)}"`
    ]
    const { ending, logs } = yield* flood("tcp", [...shapes.map(reply), "[]", reply(objects(4_000_000))])
    expect(logs.join()).toContain("empty batch")
    expect(ending).toBe("MessageTooLarge")
  })

  test("requests whose answers are never read", function* () {
    const messages = times(100_000, (id) => request(`"${id}${"x".repeat(10_000)}"`, id % 2 ? "same" : "other"))
    expect(yield* flood("ws", messages, "stuck", false)).toMatchObject({ ending: "Unresponsive" })
  })
})
