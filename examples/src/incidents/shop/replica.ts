// What both shops have in common: a tracked server with 200 slots, a place in the fleet, and the page.
import { Admin } from "@effect-inflight/admin"
import { type LayerOptions, TransactionService } from "@effect-inflight/core"
import { Fleet } from "@effect-inflight/fleet"
import { RedisFleet } from "@effect-inflight/fleet/redis"
import { TrackedServer } from "@effect-inflight/http"
import { HttpLayerRouter, HttpServerResponse } from "@effect/platform"
import { NodeRuntime } from "@effect/platform-node"
import { Effect, Layer, Redacted, Schedule } from "effect"
import { launch } from "../../listen.js"
import { pagePaths } from "../platform.js"

const { ADMIN_TOKEN = "", REDIS_URL = "" } = process.env
const [, , instance = ""] = process.argv

/** Serves the routes as this process's whole program, and sends its parent the URL once it has joined the fleet. */
export const runReplica = (
  routes: Layer.Layer<never, never, HttpLayerRouter.HttpRouter | TransactionService>,
  limits?: LayerOptions["limits"]
): void => {
  // The operator and the health check must get in when every slot is taken.
  const tracking = TrackedServer.layerRouter({ skip: ({ url }) => url.startsWith("/inflight") || url === "/ready" })
  const ready = HttpLayerRouter.add("GET", "/ready", HttpServerResponse.text("ready"))
  const fleet = RedisFleet.layer({ url: REDIS_URL, instance, replyTimeout: "5 seconds" })

  process.on("disconnect", () => process.exit())
  Effect.gen(function* () {
    const admin = yield* Admin.make({ token: Redacted.make(ADMIN_TOKEN) })
    const page = pagePaths.map((path) => HttpLayerRouter.add("*", path, admin))
    const app = Layer.provide(Layer.mergeAll(routes, ready, ...page), tracking)
    const url = yield* launch(HttpLayerRouter.serve(app, { disableLogger: true, disableListenLog: true }))
    yield* Effect.retry(Fleet.stats, Schedule.spaced("100 millis"))
    process.send?.(url)
    return yield* Effect.never
  }).pipe(
    Effect.scoped,
    Effect.provide(Layer.provideMerge(fleet, TransactionService.layer({ maxInFlight: 200, limits }))),
    NodeRuntime.runMain
  )
}
