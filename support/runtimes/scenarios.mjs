// What a client sees of program.ts. Each request has a name, which is its call's label.
import assert from "node:assert/strict"
import { once } from "node:events"
import * as http from "node:http"
import { text } from "node:stream/consumers"
import { setTimeout } from "node:timers/promises"

/** This only catches a hang. */
const PATIENCE = 15_000

/** Waits until the check stops throwing. */
export const eventually = async (check) => {
  for (const end = Date.now() + PATIENCE; ; await setTimeout(20)) {
    try {
      return await check()
    } catch (error) {
      if (Date.now() > end) throw error
    }
  }
}

export const clientOf = (port) => {
  const send = (path, headers = {}, method = "GET") => {
    const request = http.request({ host: "127.0.0.1", port, path, headers, method, agent: false, timeout: PATIENCE })
    request.on("timeout", () => request.destroy(new Error(`No answer to ${path}`))).end()
    const response = new Promise((resolve, reject) => request.on("response", resolve).on("error", reject))
    const answer = response.then(async (response) => ({ status: response.statusCode, body: await text(response) }))
    answer.catch(() => {})
    return { answer, response, hangUp: () => request.destroy(), reset: () => request.socket.resetAndDestroy() }
  }
  const state = async () => JSON.parse((await send("/operator/state").answer).body)
  const has = (part, expected) =>
    eventually(async () => {
      const found = (await state())[part].map(String)
      assert.ok(found.includes(String(expected)), `${part} lacks ${expected}: ${JSON.stringify(found)}`)
    })
  const cancel = async (name) => assert.equal((await send("/operator/cancel", { name }, "POST").answer).body, "1")
  return { cancel, has, send, state }
}

/** A server that never answers. */
const withUpstream = async (use) => {
  const sockets = []
  const server = http.createServer((request) => sockets.push(request.socket)).listen(0, "127.0.0.1")
  await once(server, "listening")
  try {
    await use({
      url: `http://127.0.0.1:${server.address().port}/`,
      asked: () => eventually(() => assert.equal(sockets.length, 1, "The upstream was not asked")),
      left: () => eventually(() => assert.ok(sockets[0].destroyed, "The upstream's connection is still open"))
    })
  } finally {
    server.close().closeAllConnections()
  }
}

const within = (millis) => ({ "connect-timeout-ms": millis })

const leaving =
  (name) =>
  async ({ has, send }) => {
    const request = send("/sleep", { name, millis: 60_000 })
    await has("running", name)
    request[name]()
    await Promise.all([has("stopped", [name, "CallerLeft"]), has("cleaned", name)])
  }

export const scenarios = {
  // The quick request is over, and on workerd its timers are gone, before the slow one's deadline.
  "a timeout": async ({ has, send }) => {
    for (let round = 0; round < 8; round++) {
      await send("/sleep", { name: "quick", millis: 0, ...within(300) }).answer
      const slow = [0, 1, 2].map((each) =>
        send("/sleep", { name: `slow ${round}.${each}`, millis: 2000, ...within(300) })
      )
      for (const { answer } of slow) assert.equal((await answer).status, 504)
    }
    await has("cleaned", "slow 7.2")
  },

  "a cancel from another request": async ({ cancel, has, send }) => {
    const [victim, other] = ["victim", "other"].map((name) => send("/sleep", { name, millis: 60_000 }))
    await Promise.all([has("running", "victim"), has("running", "other")])
    await cancel("victim")
    assert.equal((await victim.answer).status, 503)
    await Promise.all([has("cleaned", "victim"), has("running", "other")])
    await cancel("other")
    assert.equal((await other.answer).status, 503)
  },

  "a cancel of a request that waits for fetch": ({ cancel, has, send }) =>
    withUpstream(async (upstream) => {
      const { answer } = send("/fetch", { name: "fetch", upstream: upstream.url })
      await upstream.asked()
      await cancel("fetch")
      assert.equal((await answer).status, 503)
      await Promise.all([upstream.left(), has("cleaned", "fetch")])
    }),

  "a hang-up": leaving("hangUp"),

  "a reset": leaving("reset"),

  "a streamed body": async ({ send }) => {
    assert.deepEqual(await send("/stream", { name: "whole", count: 5 }).answer, { status: 200, body: "....." })
  },

  "a cancel of a streamed body": async ({ cancel, has, send }) => {
    const { answer, response } = send("/stream", { name: "cut", count: 6000 })
    await Promise.all([response, has("running", "cut")])
    await cancel("cut")
    await assert.rejects(answer, { code: "ECONNRESET" }, "The cut body looked whole")
  },

  "a hang-up during a streamed body": async ({ has, send }) => {
    const { hangUp, response } = send("/stream", { name: "unread", count: 6000 })
    await Promise.all([response, has("running", "unread")])
    hangUp()
    await Promise.all([has("stopped", ["unread", "CallerLeft"]), has("cleaned", "unread")])
  },

  "no call left": ({ state }) =>
    eventually(async () => {
      const { running, stopping } = await state()
      assert.deepEqual({ running, stopping }, { running: [], stopping: [] })
    })
}
