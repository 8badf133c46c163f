import { TransactionService } from "@effect-inflight/core"
import { Fleet } from "@effect-inflight/fleet"
import { RedisFleet } from "@effect-inflight/fleet/redis"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as ManagedRuntime from "effect/ManagedRuntime"

const [url, instance] = process.argv.slice(2)
const runtime = ManagedRuntime.make(Layer.provideMerge(RedisFleet.layer({ url, instance }), TransactionService.layer()))

process.send({ instance: await runtime.runPromise(Fleet.instance) })
process.on("message", async (labels) => {
  const { reason, details } = await runtime.runPromise(Effect.flip(TransactionService.run(Effect.never, { labels })))
  if (process.connected) process.send({ labels, reason, details })
})
process.once("disconnect", () => runtime.dispose())
