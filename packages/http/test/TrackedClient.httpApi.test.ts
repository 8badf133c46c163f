import { TrackedClient } from "@effect-inflight/http"
import { HttpApiClient } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Effect, Fiber } from "effect"
import { json } from "node:stream/consumers"
import { listed, onTestClock, overEachTransport } from "./clients.js"
import { serve } from "./harness.js"
import { usersApi } from "./usersApi.js"

const users = Effect.gen(function* () {
  const server = yield* serve(async (request, response) => {
    const { name } = (await json(request)) as { name: string }
    response.setHeader("content-type", "application/json")
    if (name === "Zoë") response.end(JSON.stringify({ name }))
    if (name === "nobody") response.writeHead(404).end('{"_tag":"Missing"}')
    if (name === "half") response.write('{"name":')
  })
  const client: any = yield* Effect.provide(
    HttpApiClient.make(usersApi, { baseUrl: server.url }),
    TrackedClient.layer({ timeout: 60_000 })
  )
  return { ...server, find: (name: string) => client.users.find({ payload: { name } }) }
})

overEachTransport((test) =>
  describe("HttpApiClient.make over the layer", () => {
    test("decodes a result and a declared error", function* () {
      const { find, requests } = yield* users
      expect([yield* find("Zoë"), yield* Effect.flip(find("nobody"))]).toEqual([{ name: "Zoë" }, { _tag: "Missing" }])
      expect(requests[0].headers).toHaveProperty("connect-timeout-ms")
    })

    test("counts each request once in its host's row of timings", function* (service) {
      const { find, url } = yield* users
      yield* find("Zoë")
      const rows = (yield* service.timings("minute")).filter(({ operation }) => operation !== undefined)
      expect(rows).toMatchObject([{ operation: `POST ${new URL(url).host}`, succeeded: 1 }])
    })

    test("times out as withOptions says", function* () {
      const server = yield* users
      const call = yield* onTestClock(TrackedClient.withOptions({ timeout: 50 })(server.find("silent")))
      yield* server.received()
      expect((yield* call.errorAfter(50)).cause._tag).toBe("TimeoutError")
      yield* server.socketClosed
    })

    test("is listed, and can be cancelled, in the middle of its body", function* (service) {
      const server = yield* users
      const fiber = yield* Effect.fork(Effect.flip(server.find("half")))
      yield* listed(service, `POST ${server.url}/users (response body)`)
      yield* service.cancelAll()
      expect((yield* Fiber.join(fiber)).message).toContain("was cancelled")
      yield* server.socketClosed
    })
  })
)
