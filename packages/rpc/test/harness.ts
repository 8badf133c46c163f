import { TransactionService } from "@effect-inflight/core"
import { TrackedServer } from "@effect-inflight/http"
import { TrackedRpc } from "@effect-inflight/rpc"
import { FetchHttpClient, HttpLayerRouter, HttpServer, Socket } from "@effect/platform"
import { NodeHttpServer } from "@effect/platform-node"
import { Rpc, RpcClient, RpcGroup, RpcSerialization, RpcServer } from "@effect/rpc"
import { describe, expect, it } from "@effect/vitest"
import { Context, Effect, Fiber, Layer, Logger, Schema } from "effect"
import * as http from "node:http"
import { WebSocket } from "ws"
import { major } from "../../../support/major.js"
import { testClock } from "../../../support/testClock.js"
import { eventually } from "../../../support/soon.js"

export class NotFound extends Schema.TaggedError<NotFound>()("NotFound", { id: Schema.String }) {}

/** A test gives the handlers. The payload tells its requests apart. */
export const rpcs = RpcGroup.make(
  Rpc.make("Get", { payload: { id: Schema.String }, success: Schema.String, error: NotFound }),
  Rpc.make("Watch", { payload: { id: Schema.String }, success: Schema.String, error: NotFound, stream: true })
)

export { eventually }

export const counts = (service, expected: object) =>
  eventually(() => expect(Effect.runSync(service.stats)).toMatchObject(expected))

const buildService = (options) =>
  Effect.map(Layer.build(Layer.fresh(TransactionService.layer(options))), (context) =>
    Context.unsafeGet(context, TransactionService)
  )

const layerRoute = major === 3 ? RpcServer.layerHttpRouter : (RpcServer as any).layerHttp

// Node 20 has no WebSocket of its own, which Effect 4 expects.
const layerWebSocket = (url: string) =>
  Socket.layerWebSocket(url.replace("http", "ws")).pipe(
    Layer.provide(Layer.succeed(Socket.WebSocketConstructor, (url) => new WebSocket(url) as any))
  )

const layerProtocol = (protocol: string, url: string, { http = Layer.empty, protocol: options = {} }) =>
  protocol === "http"
    ? RpcClient.layerProtocolHttp({ url, ...options }).pipe(Layer.provide(http), Layer.provide(FetchHttpClient.layer))
    : RpcClient.layerProtocolSocket(options).pipe(Layer.provide(layerWebSocket(url)))

/** A real server behind `TrackedServer`, with a service and a clock of its own. */
const serve = (protocol: string, handlers: object, options: any = {}) =>
  Effect.gen(function* () {
    const {
      group = rpcs,
      serialization = RpcSerialization.layerNdjson,
      tracked = true,
      wrap = (layer) => layer
    } = options
    const clock = options.realTime ? yield* Effect.clock : yield* testClock
    const service = yield* Effect.withClock(buildService(options.service), clock)
    const logs: Array<string> = []
    const logger = Logger.make(({ message }) => void logs.push(String(message)))
    const served = tracked ? group.middleware(TrackedRpc.Middleware) : group
    const routes = Layer.mergeAll(
      layerRoute({ group: served, path: "/rpc", protocol, ...options.rpcServer }).pipe(
        Layer.provide([
          served.toLayer({ Get: () => Effect.never, Watch: () => Effect.never, ...handlers }),
          TrackedRpc.layer(options.layer),
          serialization
        ])
      ),
      tracked
        ? TrackedServer.layerRouter(options.http ?? { skip: (request) => request.url.startsWith("/rpc") })
        : Layer.empty
    )
    const node = http.createServer()
    // Without a tracer or any middleware, Effect 4 makes no span for a request.
    const serving = { disableLogger: true, disableListenLog: true, middleware: (app) => app }
    const context = yield* HttpLayerRouter.serve(routes, serving).pipe(
      Layer.provideMerge(NodeHttpServer.layer(() => node, { host: "127.0.0.1", port: 0 })),
      wrap,
      Layer.fresh,
      Layer.build,
      Effect.provideService(TransactionService, service),
      Effect.provide(Logger.replace(Logger.defaultLogger, logger)),
      Effect.withClock(clock)
    )
    // After an abort, fetch opens a spare connection, for which a server without `layerDrain` would wait.
    if (!options.wrap) yield* Effect.addFinalizer(() => Effect.sync(() => node.close().closeAllConnections()))
    const url = `${HttpServer.formatAddress(Context.unsafeGet(context, HttpServer.HttpServer).address)}/rpc`
    return { clock, logs, service, url }
  })

/** A client with one connection, and a service and a clock of its own. */
const connect = (protocol: string, url: string, options: any = {}) =>
  Effect.gen(function* () {
    const { group = rpcs, serialization = RpcSerialization.layerNdjson, tracked = true } = options
    const clock = yield* testClock
    const service = yield* Effect.withClock(buildService({}), clock)
    const context = yield* Layer.build(
      Layer.fresh(layerProtocol(protocol, url, options).pipe(Layer.provide(serialization)))
    ).pipe(Effect.provideService(TransactionService, service))
    const rpc: any = yield* (tracked ? TrackedRpc.client(group, options.client) : RpcClient.make(group)).pipe(
      Effect.provide(context),
      Effect.provideService(TransactionService, service)
    )
    /** Starts the request on the client's clock, and gives an effect that waits for its result. */
    const begin = (request) => Effect.map(Effect.fork(Effect.withClock(request, clock)), Fiber.join)
    return { begin, clock, rpc, service }
  })

/** Runs the tests over HTTP and over a WebSocket. */
export const overBoth = (tests: (test: ReturnType<typeof over>, protocol: string) => void) =>
  describe.each(["http", "websocket"])("over %s", (protocol) => tests(over(protocol), protocol))

export const over = (protocol: string) => (title: string, body: (network) => Generator<any, void, any>) =>
  it.scopedLive(title, () =>
    Effect.gen(() =>
      body({
        serve: (handlers, options) => serve(protocol, handlers, options),
        connect: (server, options) => connect(protocol, server.url, options)
      })
    )
  )

/** Work that waits until the test lets it go, and records what became of it. */
export const gate = () => {
  const latch = Effect.unsafeMakeLatch()
  const events: Array<string> = []
  const record = (event: string) => Effect.sync(() => void events.push(event))
  return {
    events,
    record,
    open: latch.open,
    saw: (event: string) => Effect.asVoid(eventually(() => expect(events).toContain(event))),
    pass: (id: string) =>
      record(`${id} started`).pipe(
        Effect.andThen(latch.await),
        Effect.andThen(record(`${id} finished`)),
        Effect.onInterrupt(() => record(`${id} interrupted`)),
        Effect.as(id)
      )
  }
}
