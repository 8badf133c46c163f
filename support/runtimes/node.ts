import { TransactionService } from "@effect-inflight/core"
import * as NodeHttpServer from "@effect/platform-node/NodeHttpServer"
import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
import * as Layer from "effect/Layer"
import { createServer } from "node:http"
import { routes } from "./program.js"
import * as Router from "./router.js"

Router.serve(routes, { disableLogger: true, disableListenLog: true }).pipe(
  Layer.provide(TransactionService.layer()),
  Layer.provide(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: Number(process.env.PORT) })),
  Layer.launch,
  NodeRuntime.runMain
)
