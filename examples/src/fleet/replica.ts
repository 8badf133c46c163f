import { Admin } from "@effect-inflight/admin"
import { TransactionService } from "@effect-inflight/core"
import { Fleet } from "@effect-inflight/fleet"
import { RedisFleet } from "@effect-inflight/fleet/redis"
import { TrackedServer } from "@effect-inflight/http"
import { HttpRouter, HttpServer, HttpServerResponse } from "@effect/platform"
import { NodeRuntime } from "@effect/platform-node"
import { Config, Effect, Layer, Schedule, Stream } from "effect"
import { launch } from "../listen.js"

const answer = Effect.sync(() =>
  Stream.fromSchedule(Schedule.spaced("200 millis")).pipe(
    Stream.map((n) => `word ${n + 1}\n`),
    Stream.encodeText,
    HttpServerResponse.stream
  )
)

// The answer may be streaming from any replica. Its label finds it.
const stop = Effect.gen(function* () {
  const { chat = "" } = yield* HttpRouter.params
  const { answers } = yield* Fleet.cancelWhere({ labels: { answering: chat } }, { details: "the user pressed stop" })
  return HttpServerResponse.text(answers.map(({ instance, value }) => `${instance} cancelled ${value}`).join(", "))
})

const tracked = TrackedServer.middleware({
  labels: ({ url }) => {
    const chat = /^\/chats\/(\w+)\/answer/.exec(url)?.[1]
    return chat === undefined ? {} : { answering: chat }
  },
  skip: ({ url }) => url.startsWith("/inflight")
})

const program = Effect.gen(function* () {
  const admin = yield* Admin.make({ token: yield* Config.redacted("ADMIN_TOKEN") })
  const url = yield* HttpRouter.empty.pipe(
    HttpRouter.get("/chats/:chat/answer", answer),
    HttpRouter.post("/chats/:chat/stop", stop),
    HttpRouter.mountApp("/inflight", admin, { includePrefix: true }),
    tracked,
    HttpServer.serve(),
    TrackedServer.layerDrain(0),
    launch
  )
  // A real replica would start without Redis. This demonstration has nothing to show without it.
  yield* Effect.retry(Fleet.stats, { schedule: Schedule.spaced(500), times: 6 })
  process.send?.(url)
  return yield* Effect.never
})

const fleet = Layer.unwrapEffect(
  Effect.map(Config.all({ url: Config.redacted("REDIS_URL"), instance: Config.string("INSTANCE") }), RedisFleet.layer)
)

process.on("disconnect", () => process.exit())
program.pipe(Effect.scoped, Effect.provide(Layer.provideMerge(fleet, TransactionService.layer())), NodeRuntime.runMain)
