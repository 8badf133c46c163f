// A server whose handler makes one query and one outgoing request. It tells its parent the processor time that it has used.
import { TransactionService } from "@effect-inflight/core"
import { TrackedClient, TrackedServer } from "@effect-inflight/http"
import { TrackedSql } from "@effect-inflight/sql"
import { FetchHttpClient, HttpClient, HttpServer, HttpServerResponse } from "@effect/platform"
import { NodeHttpServer, NodeRuntime } from "@effect/platform-node"
import { PgClient } from "@effect/sql-pg"
import { Effect, Layer, Redacted } from "effect"
import { createServer } from "node:http"
import { serveParent } from "../child.js"
import { routerWith } from "./router.js"

const [contender, database = "", upstream] = process.argv.slice(2)
const isTracked = contender === "tracked"
const timeout = "30 seconds"

/** Each of the three calls that tracking would make has a deadline. */
const limited = <A, E, R>(effect: Effect.Effect<A, E, R>): Effect.Effect<A, unknown, R> =>
  contender === "Effect.timeout" ? Effect.interruptible(Effect.timeout(effect, timeout)) : effect

const usedTime = Effect.sync(() => {
  const { system, user } = process.cpuUsage()
  return system + user
})

Effect.gen(function* () {
  const sql = yield* PgClient.PgClient
  const client = yield* HttpClient.HttpClient
  const handler = Effect.gen(function* () {
    yield* limited(sql`SELECT relname FROM pg_class WHERE oid = ${1259}`)
    return HttpServerResponse.text(yield* limited(Effect.flatMap(client.get(`${upstream}/answer`), (it) => it.text)))
  })
  const router = yield* routerWith("/users/:id", handler)
  yield* HttpServer.serveEffect(isTracked ? TrackedServer.middleware({ timeout })(router) : limited(router))
  const { address } = yield* HttpServer.HttpServer
  return yield* serveParent((address as HttpServer.TcpAddress).port, () => usedTime)
}).pipe(
  Effect.scoped,
  Effect.provide(
    isTracked ? Layer.merge(TrackedSql.layer({ timeout }), TrackedClient.layer({ timeout })) : Layer.empty
  ),
  Effect.provide([
    NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: 0 }),
    PgClient.layer({ url: Redacted.make(database) }),
    FetchHttpClient.layer,
    TransactionService.layer()
  ]),
  NodeRuntime.runMain
)
