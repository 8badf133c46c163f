import { describe } from "@effect/vitest"
import { Cache, Context, Effect, Fiber, Layer, LayerMap, Pool, Queue, RcMap, Request, RequestResolver } from "effect"
import { major } from "../../../../support/major.js"
import { after, type Limit, outcome, same } from "./bothWays.js"

/** The first client starts the shared work and leaves; ten more come while it runs, or after. */
const clients = (limit: Limit, use: Effect.Effect<unknown, unknown, any>, leaves: "times out" | "hangs up") =>
  Effect.gen(function* () {
    const first = yield* Effect.fork(outcome(limit(use, leaves === "times out" ? 50 : 5000)))
    yield* Effect.sleep(60)
    yield* Fiber.interrupt(first)
    const later = yield* Effect.forEach(Array(10).fill(0), () => outcome(limit(use, 5000)))
    return [...new Set(later)]
  })

for (const leaves of ["times out", "hangs up"] as const) {
  describe(`shared work whose first client ${leaves} serves the others`, () => {
    const lookUp = (limit: Limit) => limit(after(200, "value"), 1000)

    same(
      "a Cache",
      function* (limit) {
        const cache: any = yield* Cache.make({ capacity: 10, timeToLive: "1 hour", lookup: () => lookUp(limit) })
        return yield* clients(limit, major === 3 ? cache.get("key") : (Cache as any).get(cache, "key"), leaves)
      },
      ["value"]
    )

    same(
      "an RcMap",
      function* (limit) {
        const map = yield* RcMap.make({ lookup: () => lookUp(limit), idleTimeToLive: "1 hour" })
        return yield* clients(limit, Effect.scoped(RcMap.get(map, "key")), leaves)
      },
      ["value"]
    )

    same(
      "a LayerMap",
      function* (limit) {
        const Tenant = Context.GenericTag<string>("Tenant")
        const map = yield* LayerMap.make(() => Layer.effect(Tenant, lookUp(limit)), { idleTimeToLive: "1 hour" })
        return yield* clients(limit, Effect.provide(Tenant, map.get("tenant")), leaves)
      },
      ["value"]
    )

    same(
      "a Pool",
      function* (limit) {
        const pool = yield* Pool.makeWithTTL({ acquire: lookUp(limit), min: 0, max: 1, timeToLive: "1 hour" })
        return yield* clients(limit, Effect.scoped(Pool.get(pool)), leaves)
      },
      ["value"]
    )

    same(
      "a fiber that the first client forks for all",
      function* (limit) {
        const shared = yield* Effect.cached(Effect.forkDaemon(lookUp(limit)))
        return yield* clients(limit, Effect.flatMap(shared, Fiber.join), leaves)
      },
      ["value"]
    )
  })
}

same(
  "a taker that times out takes nothing from a queue",
  function* (limit) {
    const queue = yield* Queue.unbounded()
    const first = yield* outcome(limit(Queue.take(queue), 100))
    yield* Queue.offer(queue, "job")
    return [first, yield* limit(Queue.take(queue), 100)]
  },
  ["timeout", "job"]
)

describe("request batching", () => {
  const GetUser = Request.tagged<any>("GetUser")
  const resolving = (batches: Array<Array<number>>): any => {
    const resolve = (entries: Array<any>) => {
      const ids = entries.map((entry) => (entry.request ?? entry).id)
      batches.push(ids)
      return Effect.forEach(entries, (entry, index) => Request.succeed(entry, ids[index] * 10), { discard: true })
    }
    return major === 3 ? RequestResolver.makeBatched(resolve) : RequestResolver.make(resolve as any)
  }
  const together = { batching: true, concurrency: "unbounded" } as const

  same(
    "requests under one limit go out in one batch",
    function* (limit) {
      const batches = []
      const resolver = resolving(batches)
      const all = Effect.forEach([1, 2, 3], (id) => Effect.request(GetUser({ id }), resolver), together)
      return [yield* limit(all, 100), batches]
    },
    [[10, 20, 30], [[1, 2, 3]]]
  )

  same(
    "a limit on each request splits the batch on Effect 3, and not on Effect 4",
    function* (limit) {
      const batches = []
      const resolver = resolving(batches)
      const each = (id: number) => limit(Effect.request(GetUser({ id }), resolver), 100)
      return [yield* Effect.forEach([1, 2, 3], each, together), batches.length]
    },
    [[10, 20, 30], major === 3 ? 3 : 1]
  )
})
