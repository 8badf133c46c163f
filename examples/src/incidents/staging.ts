import { Admin } from "@effect-inflight/admin"
import { TransactionService } from "@effect-inflight/core"
import { Fleet } from "@effect-inflight/fleet"
import { RedisFleet } from "@effect-inflight/fleet/redis"
import { TrackedClient, TrackedServer } from "@effect-inflight/http"
import { FetchHttpClient, type HttpApp, type HttpClient, HttpRouter, HttpServer } from "@effect/platform"
import { type Context, Effect, Layer, Redacted, Schedule, type Scope } from "effect"
import { randomUUID } from "node:crypto"
import { launch } from "../listen.js"
import { router } from "./platform.js"

export interface Incident {
  /** All that the operator is told. */
  readonly alert: string
  readonly page: { readonly url: string; readonly token: string }
  /** What the operator should find. */
  readonly cause: string
  /** Watches the visitors for about a second, and says how they fared. */
  readonly symptoms?: Effect.Effect<string>
  /** Starts one more replica, and gives its name. */
  readonly grow?: Effect.Effect<string>
}

export type Instance = Context.Context<Fleet | TransactionService>

/** A registry and a place in the fleet, as a process of its own would have. Without `redis` it is alone. */
export const instance = (name: string, redis?: string): Effect.Effect<Instance, never, Scope.Scope> =>
  Layer.build(
    Layer.provideMerge(
      redis === undefined
        ? Fleet.layerLocal({ instance: name })
        : RedisFleet.layer({ url: redis, instance: name, replyTimeout: "5 seconds" }),
      TransactionService.layer({ timeout: "1 hour", openSpans: true })
    )
  )

/** Serves one route on an instance, and gives its URL. */
export const serve = (
  where: Instance,
  path: `/${string}/:id`,
  handle: (id: number) => HttpApp.Default<unknown, HttpClient.HttpClient>
): Effect.Effect<string, unknown, Scope.Scope> =>
  Effect.gen(function* () {
    const app = yield* router([["POST", path, Effect.flatMap(HttpRouter.params, ({ id }) => handle(Number(id)))]])
    return yield* app.pipe(
      TrackedServer.middleware(),
      HttpServer.serve(),
      TrackedServer.layerDrain(0),
      Layer.provide(Layer.provide(TrackedClient.layer(), FetchHttpClient.layer)),
      launch,
      Effect.provide(where)
    )
  })

/** A visitor's request, which nobody waits for. */
export const post = (url: string): Effect.Effect<unknown, never, Scope.Scope> =>
  Effect.forkScoped(Effect.ignore(Effect.tryPromise((signal) => fetch(url, { method: "POST", signal }))))

/** Serves the page on a port of its own, once the fleet has that many calls in flight. */
export const pageWith = (calls: number): Effect.Effect<Incident["page"], never, Fleet | Scope.Scope> =>
  Effect.gen(function* () {
    yield* Fleet.stats.pipe(
      Effect.filterOrFail(({ answers }) => answers.reduce((sum, { value }) => sum + value.running, 0) >= calls),
      Effect.retry(Schedule.spaced("100 millis"))
    )
    const token = randomUUID()
    const admin = yield* Admin.make({ token: Redacted.make(token) })
    return { url: `${yield* launch(HttpServer.serve(admin))}/inflight`, token }
  }).pipe(Effect.orDie)

/** Stands for a query that waits for a lock. Its span is the one that `@effect/sql` opens. */
export const blockedQuery = (statement: string): Effect.Effect<never> =>
  Effect.withSpan(Effect.never, "sql.execute", { attributes: { "db.query.text": statement } })
