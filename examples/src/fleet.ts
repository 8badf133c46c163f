// npm run fleet: three replicas and a Redis, or the one in REDIS_URL. An answer that streams from one replica is stopped
// by a request to another.
import { FetchHttpClient, HttpClient, HttpClientResponse } from "@effect/platform"
import { NodeRuntime } from "@effect/platform-node"
import { Console, Effect, Fiber, Stream } from "effect"
import { randomUUID } from "node:crypto"
import { redisServer } from "../../support/redisServer.js"
import { forkReplica } from "./replicas.js"

const answerFrom = (url: string, chat: string) =>
  HttpClientResponse.stream(HttpClient.get(`${url}/chats/${chat}/answer`)).pipe(Stream.decodeText())

const program = Effect.gen(function* () {
  const env = { REDIS_URL: process.env.REDIS_URL || (yield* redisServer()).url, ADMIN_TOKEN: randomUUID() }
  const start = (name: string) =>
    Effect.map(
      forkReplica(new URL("fleet/replica.ts", import.meta.url), name, { ...env, INSTANCE: name }),
      ({ url }) => url
    )
  const [a, b, c] = yield* Effect.all([start("a"), start("b"), start("c")], { concurrency: "unbounded" })

  yield* Console.log("Replica a streams the answer of chat 7:")
  const underWay = yield* Effect.makeLatch()
  const reader = yield* answerFrom(a, "7").pipe(
    Stream.zipWithIndex,
    Stream.runForEach(([text, index]) =>
      Effect.zipRight(Console.log(`  ${text.trim()}`), index === 2 ? underWay.open : Effect.void)
    ),
    Effect.match({ onFailure: () => "The stream from a was cut.", onSuccess: () => "The stream from a ended." }),
    Effect.fork
  )
  yield* underWay.await
  yield* Console.log(`A stop request to replica b: ${yield* (yield* HttpClient.post(`${b}/chats/7/stop`)).text}`)
  yield* Console.log(yield* Fiber.join(reader))

  yield* Console.log(`\nEach replica now streams another answer.\nPage:  ${c}/inflight\nToken: ${env.ADMIN_TOKEN}`)
  yield* Console.log("Ctrl-C ends it.")
  const chat = (url: string, index: number) =>
    Stream.runDrain(answerFrom(url, String(8 + index))).pipe(
      Effect.ignore,
      Effect.zipRight(Effect.sleep(5000)),
      Effect.forever
    )
  yield* Effect.forEach([a, b, c], chat, { concurrency: "unbounded" })
})

program.pipe(Effect.scoped, Effect.provide(FetchHttpClient.layer), NodeRuntime.runMain)
