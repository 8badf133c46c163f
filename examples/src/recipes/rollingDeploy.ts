// Replaces two replicas behind nginx, one after the other, under steady load. deploy/replica.ts is the part to copy: this
// file only plays the orchestrator and the customers.
import { HttpClient, HttpClientResponse } from "@effect/platform"
import { NodeHttpClient } from "@effect/platform-node"
import { Console, Effect, Fiber, Schedule, Stream } from "effect"
import { once } from "node:events"
import { nginx } from "../../../support/nginx.js"
import { forkReplica, type Replica } from "../replicas.js"

const start = (name: string) => forkReplica(new URL("../deploy/replica.ts", import.meta.url), name)

const until = <E, R>(holds: Effect.Effect<boolean, E, R>) =>
  Effect.repeat(holds, { until: (held) => held, schedule: Schedule.spaced("50 millis") })

const program = Effect.gen(function* () {
  const [a, b, c, d] = yield* Effect.all([start("a"), start("b"), start("c"), start("d")], { concurrency: "unbounded" })
  const proxy = yield* nginx([a.url, b.url])
  const client = HttpClient.filterStatusOk(yield* HttpClient.HttpClient)

  const [answered, streaming] = [new Set<string>(), new Set<string>()]
  const failed = { requests: 0, streams: 0 }
  const customer = client.post(`${proxy.url}/orders`).pipe(
    Effect.flatMap((response) => response.text),
    Effect.match({ onSuccess: (name) => answered.add(name), onFailure: () => failed.requests++ }),
    Effect.forever
  )
  const subscriber = HttpClientResponse.stream(client.get(`${proxy.url}/events`)).pipe(
    Stream.decodeText(),
    Stream.runForEach((event) => Effect.sync(() => streaming.add(event.charAt("data: ".length)))),
    Effect.catchAll(() => Effect.sync(() => failed.streams++)),
    Effect.repeat(Schedule.spaced("100 millis"))
  )

  // nginx takes its upstreams in turn, so each replica gets one of the two streams.
  const subscribers = yield* Effect.fork(Effect.replicateEffect(subscriber, 2, { concurrency: 2 }))
  yield* until(Effect.sync(() => streaming.size === 2))
  const customers = yield* Effect.fork(Effect.replicateEffect(customer, 8, { concurrency: 8 }))
  yield* until(Effect.sync(() => answered.size === 2))

  // As Kubernetes does: SIGTERM comes first, and the load balancer hears of it later.
  const retire = (old: Replica, upstreams: ReadonlyArray<Replica>) =>
    Effect.gen(function* () {
      const ended = once(old.process, "exit")
      old.process.kill("SIGTERM")
      yield* until(Effect.isFailure(client.get(`${old.url}/ready`)))
      yield* proxy.route(upstreams.map(({ url }) => url))
      const [code] = (yield* Effect.promise(() => ended)) as [number | null]
      yield* Console.log(`replica ${old.name} ended by itself, with code ${code}`)
    })
  yield* retire(a, [c, b])
  yield* retire(b, [c, d])

  yield* Fiber.interruptAll([customers, subscribers])
  yield* Console.log(`answers came from: ${[...answered].sort().join(", ")}`)
  yield* Console.log(`failed requests: ${failed.requests}`)
  yield* Console.log(`event streams that were cut: ${failed.streams}`)
})

await program.pipe(Effect.scoped, Effect.provide(NodeHttpClient.layer), Effect.runPromise)
