import { type LayerOptions, type Outcome, TransactionService } from "@effect-inflight/core"
import { HttpServer } from "@effect/platform"
import { NodeHttpServer } from "@effect/platform-node"
import { expect, it } from "@effect/vitest"
import { Context, Effect, Layer } from "effect"
import * as http from "node:http"
import type { AddressInfo, Socket } from "node:net"
import { transports } from "../../../support/transports.js"
import { eventually } from "../../../support/soon.js"

export { transports }

export { eventually }

/** A test in real time, with a service and a transport of its own, that must leave no call behind. */
export const test = (
  title: string,
  body: (service) => Generator<any, void, any>,
  options: LayerOptions & { transport?: any } = {}
) =>
  it.scopedLive(
    title,
    () =>
      Effect.gen(function* () {
        const service = yield* TransactionService
        yield* Effect.scoped(Effect.gen(() => body(service)))
        yield* eventually(() => expect(Effect.runSync(service.stats)).toMatchObject({ running: 0, stopping: 0 }))
      }).pipe(
        Effect.provide([TransactionService.layer(options), options.transport ?? transports.fetch])
      ) as Effect.Effect<void>
  )

export const listen = (server: http.Server) =>
  Effect.acquireRelease(
    Effect.async<string>((resume) => {
      server.listen(0, "127.0.0.1", () =>
        resume(Effect.succeed(`http://127.0.0.1:${(server.address() as AddressInfo).port}`))
      )
    }),
    () => Effect.sync(() => server.close().closeAllConnections())
  )

/** A plain Node server that keeps the requests it gets. */
export const serve = (handler: http.RequestListener) =>
  Effect.gen(function* () {
    const requests: Array<http.IncomingMessage> = []
    const sockets: Array<Socket> = []
    const url = yield* listen(
      http.createServer((request, response) => {
        requests.push(request)
        sockets.push(request.socket)
        handler(request, response)
      })
    )
    return {
      url,
      requests,
      sockets,
      received: (count = 1) => eventually(() => expect(requests).toHaveLength(count)),
      socketClosed: eventually(() => expect(sockets.at(-1)?.destroyed).toBe(true))
    }
  })

export const trickle: http.RequestListener = (_, response) => {
  const timer = setInterval(() => response.write("."), 5)
  response.on("close", () => clearInterval(timer))
}

export const nodeServer = () => NodeHttpServer.layer(http.createServer, { host: "127.0.0.1", port: 0 })

/** Builds a layer that serves and gives its URL. */
export const launch = (layer) =>
  Effect.map(Layer.build(layer), (context) =>
    HttpServer.formatAddress(Context.unsafeGet(context, HttpServer.HttpServer).address)
  )

export const recorder = () => {
  const outcomes: Array<Outcome<any, any>> = []
  return {
    outcomes,
    names: () =>
      outcomes.map((outcome) => ("error" in outcome ? `${outcome._tag}:${outcome.error.reason}` : outcome._tag)),
    options: { onOutcome: (outcome) => Effect.sync(() => outcomes.push(outcome)) }
  }
}

/** A request with `node:http`, which shows every header and can hang up. */
export const request = (url: string, options: http.RequestOptions = {}) => {
  const outgoing = http.request(url, { agent: false, ...options })
  const reply = new Promise<{ status?: number; headers: http.IncomingHttpHeaders; body: string; whole: boolean }>(
    (resolve) => {
      outgoing.on("error", () => resolve({ headers: {}, body: "", whole: false }))
      outgoing.on("response", (response) => {
        let body = ""
        response.on("data", (chunk) => (body += chunk)).on("error", () => {})
        response.on("close", () =>
          resolve({ status: response.statusCode, headers: response.headers, body, whole: response.complete })
        )
      })
    }
  )
  outgoing.end()
  return { reply: Effect.promise(() => reply), hangUp: () => outgoing.destroy() }
}

export const running = (service, count: number) =>
  eventually(() => expect(Effect.runSync<any, never>(service.stats).running).toBe(count))

export { testClock } from "../../../support/testClock.js"
