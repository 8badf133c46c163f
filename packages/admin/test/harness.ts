import { Admin } from "@effect-inflight/admin"
import { type Limit, TransactionService } from "@effect-inflight/core"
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
  instance = "api",
  fleet = Fleet.layerLocal({ instance }) as Layer.Layer<Fleet, never, TransactionService>,
  serve = (admin): Layer.Layer<any, any, any> => HttpServer.serve(admin),
  prefix = undefined as string | undefined,
  port = 0,
  maxInFlight = Infinity,
  openSpans = false,
  limits = [] as Array<Limit>,
  admin = {}
} = {}) => {
  const logs: Array<string> = []
  const server = createServer()
  /** The annotations of each line of `logs`. */
  const notes: Array<object> = []
  const logger = Logger.map(Logger.structuredLogger, ({ annotations, message }) => {
    logs.push(String(message))
    notes.push(annotations)
  })
  const runtime = ManagedRuntime.make(
    Layer.unwrapScoped(Effect.map(Admin.make({ ...tokens, prefix, ...admin }), serve)).pipe(
      Layer.provideMerge(NodeHttpServer.layer(() => server, { host: "127.0.0.1", port })),
      Layer.provideMerge(fleet),
      Layer.provideMerge(TransactionService.layer({ limits, maxInFlight, openSpans, stopTimeout: 0 })),
      Layer.provideMerge(Logger.replace(Logger.defaultLogger, logger))
    ) as Layer.Layer<any>
  )
  const close = () => (server.close().closeAllConnections(), runtime.dispose())
  onTestFinished(close)
  const context = await runtime.runPromise(Effect.context<any>())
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
    ...{ origin, url, logs, notes, service, run, close, ask },
    instance: Context.get(context, Fleet).instance,
    hang: (options = {}, work: Effect.Effect<unknown, unknown> = Effect.never) => run(service.start(work, options)),
    running: async () => (await run(service.stats)).running,
    /** The ids that a query lists. */
    ids: async (query: string) =>
      (await ask(`/api/transactions?${query}`)).body.answers[0].value.transactions.map(({ id }) => id),
    addLimit: (body: object, bearer = token) =>
      ask("/api/limits", { method: "POST", body: JSON.stringify(body) }, bearer),
    cancel: (body: unknown, bearer = token) =>
      ask("/api/cancel", { method: "POST", body: typeof body === "string" ? body : JSON.stringify(body) }, bearer)
  }
}

/** A local fleet in which the test can add gaps to each operation's answers, such as `gaps.list = { unreachable }`. */
export const fleetWithGaps = () => {
  const gaps: Record<string, object> = {}
  const marked = (name: string, operation: any) =>
    Effect.isEffect(operation)
      ? Effect.map(operation, (answers: any) => ({ ...answers, ...gaps[name] }))
      : (...args) => marked(name, operation(...args))
  const names = ["list", "groups", "get", "stats", "latest", "cancelWhere", "cancelAll", "limits", "addLimit"]
  const service = Effect.map(Fleet, (fleet) => ({
    ...fleet,
    ...Object.fromEntries(names.map((name) => [name, marked(name, fleet[name])]))
  }))
  return { gaps, fleet: Layer.provide(Layer.effect(Fleet, service), Fleet.layerLocal({ instance: "api" })) }
}

/** Work that waits in the span of a SQL statement. */
export const query = (statement: string) =>
  Effect.withSpan(Effect.never, "sql.execute", { attributes: { "db.query.text": statement, "db.password": "hunter2" } })
