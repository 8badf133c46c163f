import { TransactionService } from "@effect-inflight/core"
import { TrackedRpc } from "@effect-inflight/rpc"
import { expect, it } from "@effect/vitest"
import { Cause, Effect, Layer } from "effect"
import { counts, gate, overBoth } from "./harness.js"

const throwing = ({ payload }) => {
  if (payload.id === "bad") throw new Error("no such tenant")
}

const faults = {
  "a malformed deadline": {
    headers: { "inflight-timeout-ms": "soon" },
    message: "inflight-timeout-ms must be a whole number"
  },
  "a label from a header that is missing": {
    layer: { labels: ({ headers }) => ({ tenant: headers.tenant }) },
    message: 'labels["tenant"] is undefined'
  },
  "a `labels` that throws": { layer: { labels: throwing }, message: "no such tenant" },
  "a `skip` that throws": { layer: { skip: throwing }, message: "no such tenant" }
}

overBoth((test) => {
  for (const [name, { headers, layer, message }] of Object.entries<any>(faults)) {
    test(`${name} ends only its own request, and the error says why`, function* ({ connect, serve }) {
      const work = gate()
      const server = yield* serve({ Get: ({ id }) => work.pass(id) }, { layer })
      const client = yield* connect(server)
      const neighbour = yield* client.begin(client.rpc.Get({ id: "neighbour" }, { headers: { tenant: "acme" } }))
      yield* work.saw("neighbour started")

      const exit = yield* Effect.exit(client.rpc.Get({ id: "bad" }, { headers }))
      expect(Cause.pretty(exit.cause)).toContain(message)
      yield* work.open
      expect(yield* neighbour).toBe("neighbour")
      expect(work.events).not.toContain("bad started")
    })
  }

  test("a deadline of zero is spent, and a huge one is no trouble", function* ({ connect, serve }) {
    const work = gate()
    yield* work.open
    const server = yield* serve({ Get: ({ id }) => work.pass(id) }, { realTime: true })
    const { rpc } = yield* connect(server)
    const within = (id) => rpc.Get({ id }, { headers: { "inflight-timeout-ms": id } })

    expect(yield* Effect.flip(within("0"))).toMatchObject({ _tag: "TimeoutError", reason: "Deadline" })
    expect(work.events).toEqual([])
    for (const huge of ["4294967296", "9".repeat(30), "9".repeat(400)]) expect(yield* within(huge)).toBe(huge)
    yield* counts(server.service, { timedOut: 1, succeeded: 3 })
  })

  test("a bad limit stops the client from being made", function* ({ connect, serve }) {
    const server = yield* serve({})
    for (const option of ["timeout", "idleTimeout"]) {
      const exit = yield* Effect.exit(connect(server, { client: { [option]: "soon" } }))
      expect(Cause.pretty(exit.cause)).toMatch(new RegExp(`${option}.*soon`))
    }
  })
})

it.scopedLive("a bad timeout stops the layer from being built", () =>
  Effect.gen(function* () {
    const layer = TrackedRpc.layer({ timeout: "soon" as any }).pipe(Layer.provide(TransactionService.layer()))
    const exit: any = yield* Effect.exit(Layer.build(layer))
    expect(Cause.pretty(exit.cause)).toMatch(/timeout.*soon/)
  })
)
