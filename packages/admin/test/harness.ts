import { Admin } from "@effect-inflight/admin"
import { TransactionService } from "@effect-inflight/core"
import { Fleet } from "@effect-inflight/fleet"
import { HttpServer } from "@effect/platform"
import { NodeHttpServer } from "@effect/platform-node"
import { Context, Effect, Layer, Logger, ManagedRuntime, Redacted } from "effect"
import { createServer } from "node:http"
import { onTestFinished } from "vitest"

export const token = "the-token-that-cancels"
export const readToken = "the-token-that-only-reads"
export const tokens = { token: Redacted.make(token), readToken: Redacted.make(readToken) }

/** A backend on loopback that ends with the test. By default it serves the admin app alone. */
export const backend = async ({
  fleet = Fleet.layerLocal({ instance: "api" }) as Layer.Layer<Fleet, never, TransactionService>,
  serve = (admin): Layer.Layer<any, any, any> => HttpServer.serve(admin),
  prefix = undefined as string | undefined,
  port = 0,
  maxInFlight = Infinity
} = {}) => {
  const logs: Array<string> = []
  const server = createServer()
  const logger = Logger.map(Logger.structuredLogger, ({ message }) => void logs.push(String(message)))
  const runtime = ManagedRuntime.make(
    Layer.unwrapScoped(Effect.map(Admin.make({ ...tokens, prefix }), serve)).pipe(
      Layer.provideMerge(NodeHttpServer.layer(() => server, { host: "127.0.0.1", port })),
      Layer.provideMerge(fleet),
      Layer.provideMerge(TransactionService.layer({ maxInFlight, stopTimeout: 0 })),
      Layer.provide(Logger.replace(Logger.defaultLogger, logger))
    ) as Layer.Layer<any>
  )
  const close = () => (server.close().closeAllConnections(), runtime.dispose())
  onTestFinished(close)
  const { context } = await runtime.runtime()
  const origin = HttpServer.formatAddress(Context.get(context, HttpServer.HttpServer).address)
  const url = origin + (prefix ?? "/inflight").replace(/\/$/, "")
  const service = Context.get(context, TransactionService)
  const run = runtime.runPromise

  const ask = async (path: string, init: RequestInit = {}, bearer = token) => {
    const response = await fetch(url + path, { headers: { authorization: `Bearer ${bearer}` }, ...init })
    const text = await response.text()
    const json = response.headers.get("content-type")?.includes("json")
    return { status: response.status, headers: response.headers, text, body: json ? JSON.parse(text) : undefined }
  }
  return {
    ...{ origin, url, logs, service, run, close, ask },
    instance: Context.get(context, Fleet).instance,
    hang: (options = {}, work: Effect.Effect<unknown, unknown> = Effect.never) => run(service.start(work, options)),
    running: async () => (await run(service.stats)).running,
    cancel: (body: unknown, bearer = token) =>
      ask("/api/cancel", { method: "POST", body: typeof body === "string" ? body : JSON.stringify(body) }, bearer)
  }
}
