// A user's program on Effect 3, compiled both as an ES module and as CommonJS.
import { type Cancelled, type TimeoutError, TransactionService } from "@effect-inflight/core"
import { TrackedServer } from "@effect-inflight/http"
import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiGroup, HttpServer } from "@effect/platform"
import { NodeHttpServer } from "@effect/platform-node"
import { Effect, Layer, Schema } from "effect"
import { createServer } from "node:http"

export const call: Effect.Effect<never, TimeoutError | Cancelled, TransactionService> = TransactionService.run(
  Effect.never
)

// @ts-expect-error without types this line would compile
export const mistake = () => TransactionService.cancel("one")

const Api = HttpApi.make("app").add(
  HttpApiGroup.make("all").add(HttpApiEndpoint.get("slow", "/").addSuccess(Schema.String))
)

const handlers = HttpApiBuilder.group(Api, "all", (group) =>
  group.handle("slow", () => Effect.delay(Effect.succeed("too late"), "20 seconds"))
)

// With a second copy of @effect/platform, layerHttpApi would add its middleware to an API that nobody serves.
const server = HttpApiBuilder.serve().pipe(
  Layer.provide(TrackedServer.layerHttpApi({ timeout: "200 millis" })),
  Layer.provide(HttpApiBuilder.api(Api)),
  Layer.provide(handlers),
  Layer.provideMerge(NodeHttpServer.layer(createServer, { host: "127.0.0.1", port: 0 })),
  Layer.provide(TransactionService.layer())
)

export const statusOfSlowRequest = (): Promise<number> =>
  HttpServer.addressFormattedWith((url) => Effect.promise(() => fetch(url))).pipe(
    Effect.map((response) => response.status),
    Effect.provide(server),
    Effect.runPromise
  )
