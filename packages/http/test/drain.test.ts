import { TrackedServer } from "@effect-inflight/http"
import { HttpServer, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Cause, Deferred, Effect, Exit, Fiber, Layer, Scope } from "effect"
import { spawn } from "node:child_process"
import { once } from "node:events"
import { Agent, get } from "node:http"
import { connect } from "node:net"
import { buffer } from "node:stream/consumers"
import { fileURLToPath } from "node:url"
import { major } from "../../../support/major.js"
import { eventually, launch, nodeServer, request, running, test } from "./harness.js"

const keepAlive = (options = {}) =>
  Effect.acquireRelease(
    Effect.sync(() => new Agent({ keepAlive: true, ...options })),
    (agent) => Effect.sync(() => agent.destroy())
  )

describe("layerDrain", () => {
  const start = (handler, grace) =>
    Effect.gen(function* () {
      const scope = yield* Scope.make()
      const server = Layer.provideMerge(HttpServer.serve(TrackedServer.middleware()(handler)), nodeServer())
      const url = yield* Scope.extend(launch(TrackedServer.layerDrain(grace)(server)), scope)
      return { url, shutDown: Effect.tap(Effect.fork(Scope.close(scope, Exit.void)), Effect.yieldNow()) }
    })

  test("a request on an open keep-alive socket gets a whole 503, and running requests finish", function* (service) {
    const release = yield* Deferred.make<void>()
    const handler = Effect.flatMap(HttpServerRequest.HttpServerRequest, ({ url }) =>
      Effect.as(url === "/hold" ? Deferred.await(release) : Effect.void, HttpServerResponse.text("done"))
    )
    const { shutDown, url } = yield* start(handler, "1 hour")
    const agent = yield* keepAlive({ maxSockets: 1 })
    expect((yield* request(url, { agent }).reply).headers.connection).toBe("keep-alive")
    const held = request(`${url}/hold`, { agent: yield* keepAlive() })
    yield* running(service, 1)
    const closing = yield* shutDown
    yield* eventually(() => expect(Effect.runSync(service.isDraining)).toBe(true))
    expect(yield* request(url, { agent }).reply).toMatchObject({
      status: 503,
      whole: true,
      headers: { connection: "close", "retry-after": "1" }
    })
    yield* Deferred.succeed(release, undefined)
    expect(yield* held.reply).toMatchObject({ status: 200, body: "done", headers: { connection: "close" } })
    yield* Fiber.join(closing)
  })

  test("a connection that has sent nothing, or half a request, does not hold the shutdown", function* () {
    const { shutDown, url } = yield* start(Effect.succeed(HttpServerResponse.text("done")), "1 hour")
    const sockets = ["", "GET / HTTP/1.1\r\n"].map((sent) => {
      const socket = connect(Number(new URL(url).port), "127.0.0.1").on("error", () => {})
      socket.resume().write(sent)
      return socket
    })
    yield* request(url).reply
    yield* Fiber.join(yield* shutDown)
    yield* eventually(() => expect(sockets.map((socket) => socket.destroyed)).toEqual([true, true]))
  })

  const large = (grace, headers = {}) =>
    Effect.gen(function* () {
      const { shutDown, url } = yield* start(
        Effect.succeed(HttpServerResponse.uint8Array(new Uint8Array(50_000_000))),
        grace
      )
      const agent = yield* keepAlive()
      // The first request of a server is seen by the middleware, by whichever event it enters.
      yield* Effect.promise(() => once(get(url, { agent, method: "HEAD" }), "response"))
      const [response] = yield* Effect.promise(() => once(get(url, { agent, headers }), "response"))
      return { response, closing: yield* shutDown }
    })

  test("a large answer that is still being sent arrives whole", function* () {
    const { closing, response } = yield* large("1 hour")
    expect((yield* Effect.promise(() => buffer(response))).length).toBe(50_000_000)
    yield* Fiber.join(closing)
  })

  test("so does one to a request with Expect: 100-continue, whose reader pauses", function* () {
    const { closing, response } = yield* large("1 hour", { expect: "100-continue" })
    // Longer than the farewell after which a connection that nobody waits for is destroyed.
    yield* Effect.sleep(700)
    expect((yield* Effect.promise(() => buffer(response))).length).toBe(50_000_000)
    yield* Fiber.join(closing)
  })

  test("a client that never reads does not hold the shutdown past the grace", function* () {
    const { closing, response } = yield* large(0)
    yield* Fiber.join(closing)
    yield* Effect.promise(() => expect(buffer(response)).rejects.toThrow("aborted"))
  })

  test("a bad grace fails at start-up", function* () {
    const cause = yield* Effect.flip(Effect.sandbox(start(Effect.succeed(HttpServerResponse.text("")), -1)))
    expect(String(Cause.squash(cause))).toContain("grace is -1")
  })
})

describe("SIGTERM under keep-alive load", () => {
  const underLoad = (grace: number, alsoRequest: string) =>
    Effect.gen(function* () {
      const child = yield* Effect.acquireRelease(
        Effect.sync(() =>
          spawn(process.execPath, [fileURLToPath(new URL("programs/server.mjs", import.meta.url)), String(grace)])
        ),
        (child) => Effect.sync(() => child.kill("SIGKILL"))
      )
      let output = ""
      child.stdout.on("data", (chunk) => (output += chunk))
      const closed = once(child, "close")
      yield* eventually(() => expect(output).toContain("\n"))
      const url = output.trim()
      const agent = yield* keepAlive()
      const extra = request(url + alsoRequest, { agent })
      const replies: Array<any> = []
      const worker = (index: number) =>
        Effect.repeat(
          Effect.tap(
            Effect.suspend(() => request(`${url}/${index * 3}`, { agent }).reply),
            (reply) => replies.push(reply)
          ),
          {
            until: () => child.exitCode !== null
          }
        )
      const load = yield* Effect.forkScoped(Effect.forEach([...Array(16).keys()], worker, { concurrency: "unbounded" }))
      yield* eventually(() => expect(replies.length).toBeGreaterThan(200))
      child.kill("SIGTERM")
      // On Effect 4, `runMain` reports an interruption with the code 130.
      expect(yield* Effect.promise(() => closed)).toEqual([major === 3 ? 0 : 130, null])
      yield* Fiber.join(load)
      const answered = replies.filter((reply) => reply.status !== undefined)
      expect(answered.filter((reply) => !reply.whole || ![200, 503].includes(reply.status))).toEqual([])
      return { answered, extra: yield* extra.reply, admitted: Number(/admitted (\d+)/.exec(output)![1]) }
    })

  test("ends the process long before the grace, and every admitted request gets its whole answer", function* () {
    const { admitted, answered, extra } = yield* underLoad(3_600_000, "/1500")
    expect([...answered, extra].filter((reply) => reply.status === 200 && reply.body.length === 50_000)).toHaveLength(
      admitted
    )
  })

  test("ends it at the grace when a request does not finish, and that one gets a whole 503", function* () {
    const { extra } = yield* underLoad(300, "/3600000")
    expect([extra.status, extra.whole, JSON.parse(extra.body).reason]).toEqual([503, true, "Shutdown"])
  })
})
