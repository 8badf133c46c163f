import { TransactionService } from "@effect-inflight/core"
import { TrackedServer } from "@effect-inflight/http"
import { type HttpApp, HttpServer } from "@effect/platform"
import { NodeHttpServer, NodeRuntime } from "@effect/platform-node"
import { Effect, type Scope } from "effect"
import { createServer } from "node:http"
import { serveParent } from "../child.js"
import { makeRouter } from "./router.js"

Effect.gen(function* () {
  const router = yield* makeRouter
  const apps: Record<string, HttpApp.Default<unknown, TransactionService | Scope.Scope>> = {
    "no middleware": router,
    "TrackedServer.middleware": TrackedServer.middleware({ timeout: 60_000 })(router),
    "Effect.timeout middleware": Effect.interruptible(Effect.timeout(router, 60_000))
  }
  yield* HttpServer.serveEffect(apps[process.argv[2] ?? ""] ?? (yield* Effect.die("No such contender")))
  const { address } = yield* HttpServer.HttpServer
  return yield* serveParent((address as HttpServer.TcpAddress).port)
}).pipe(
  Effect.scoped,
  Effect.provide([NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: 0 }), TransactionService.layer()]),
  NodeRuntime.runMain
)
