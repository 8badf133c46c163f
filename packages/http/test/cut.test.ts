import { HttpServerResponse } from "@effect/platform"
import { NodeHttpServer } from "@effect/platform-node"
import { describe, expect } from "@effect/vitest"
import { Deferred, Effect, Layer, Stream } from "effect"
import { once } from "node:events"
import * as http from "node:http"
import * as http2 from "node:http2"
import * as https from "node:https"
import { PassThrough } from "node:stream"
import { finished } from "node:stream/promises"
import { certificate } from "../../../support/certificate.js"
import { nginx } from "../../../support/nginx.js"
import { launch, test } from "./harness.js"
import { styles } from "./serving.js"

// More than nginx keeps in its buffers, so that the client has its 200 before the cut.
const part = "x".repeat(100_000)

/** Each gives a body that sends a part and then waits, and the ways in which it can end. */
const bodies = {
  "a Stream": Effect.map(Deferred.make<string, Error>(), (rest) => ({
    response: HttpServerResponse.stream(
      Stream.encodeText(Stream.concat(Stream.make(part), Stream.fromEffect(Deferred.await(rest))))
    ),
    finish: Deferred.succeed(rest, "end"),
    fail: Deferred.fail(rest, new Error("broken"))
  })),
  "a Node stream": Effect.sync(() => {
    const source = new PassThrough()
    source.write(part)
    return {
      response: HttpServerResponse.raw(source),
      finish: Effect.sync(() => source.end("end")),
      fail: Effect.sync(() => source.destroy(new Error("broken")))
    }
  })
}

const listen = (server, serving) =>
  launch(
    Layer.provideMerge(
      serving,
      NodeHttpServer.layer(() => server, { host: "127.0.0.1", port: 0 })
    )
  )

const wholeness = (body) => ({
  whole: Effect.promise(() =>
    finished(body.resume()).then(
      () => true,
      () => false
    )
  )
})

const get = (client, url, options = {}) =>
  Effect.map(
    Effect.promise(() =>
      once(
        client.get(url, { agent: false, ...options }).on("error", () => {}),
        "response"
      )
    ),
    ([response]) => wholeness(response.on("error", () => {}))
  )

/** Each serves the layer, asks it, and returns at the headers. */
const paths = {
  "default nginx": (serving) =>
    Effect.gen(function* () {
      const proxy = yield* nginx([yield* listen(http.createServer(), serving)])
      return yield* get(http, proxy.url)
    }),
  TLS: (serving) =>
    Effect.gen(function* () {
      const { cert, key, remove } = yield* Effect.promise(certificate)
      remove()
      const url = yield* listen(https.createServer({ cert, key }), serving)
      return yield* get(https, url.replace("http", "https"), { ca: cert })
    }),
  "HTTP/2": (serving) =>
    Effect.gen(function* () {
      const session = http2.connect(yield* listen(http2.createServer(), serving))
      yield* Effect.addFinalizer(() => Effect.sync(() => session.destroy()))
      const stream = session.request().on("error", () => {})
      yield* Effect.promise(() => once(stream, "data"))
      const closed = new Promise((resolve) => stream.on("close", resolve))
      return { whole: Effect.promise(() => closed.then(() => stream.rstCode === http2.constants.NGHTTP2_NO_ERROR)) }
    })
}

describe.each(Object.keys(paths))("through %s", (path) => {
  for (const [name, makeBody] of Object.entries(bodies)) {
    test(`${name} looks whole when it is, and not when it is cancelled or fails`, function* (service) {
      const isWhole = (end) =>
        Effect.gen(function* () {
          const body = yield* makeBody
          const routes = [{ path: "/", handler: Effect.succeed(body.response) }]
          const { whole } = yield* paths[path](styles.layerRouter(routes, { tracking: {} }))
          yield* end(body)
          return yield* whole
        }).pipe(Effect.scoped)
      const ends = [(body) => body.finish, () => service.cancelAll(), (body) => body.fail]
      expect(yield* Effect.forEach(ends, isWhole)).toEqual([true, false, false])
      expect(yield* service.stats).toMatchObject({ succeeded: 4, cancelled: 1, failed: 1 })
    })
  }
})
