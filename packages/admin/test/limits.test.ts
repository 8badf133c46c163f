import { Fleet, FleetError } from "@effect-inflight/fleet"
import { RedisFleet } from "@effect-inflight/fleet/redis"
import { TransactionService } from "@effect-inflight/core"
import { Effect, Layer, Redacted } from "effect"
import { describe, expect, it } from "vitest"
import { freePort } from "../../../support/redisServer.js"
import { backend, readToken } from "./harness.js"
import { mountings } from "./mountings.js"

const filter = { labels: { tenant: "acme" } }
const block = { name: "ticket 4711", max: 0, filter, duration: "15m" }

const limitsOf = async ({ ask }) => (await ask("/api/limits")).body.limits

/** A local fleet with some of its operations replaced. */
const fleetWith = (replace: (fleet: any) => object) =>
  Layer.provide(
    Layer.effect(
      Fleet,
      Effect.map(Fleet, (fleet) => ({ ...fleet, ...replace(fleet) }))
    ),
    Fleet.layerLocal()
  )

describe("a limit", () => {
  it("spares the calls that run, refuses new ones, is listed, and ends when it is removed", async () => {
    const api = await backend()
    const { addLimit, ask, hang, instance, run, service } = api
    const attempt = () => service.run(Effect.succeed("ran"), filter)
    await hang(filter)
    const { body } = await addLimit(block)
    expect(body).toEqual({ id: expect.any(String), cancelled: 0, unreachable: [] })
    expect(await run(Effect.flip(attempt()))).toMatchObject({ reason: "Overloaded", limit: block.name })
    expect(await limitsOf(api)).toMatchObject([{ id: body.id, filter, running: 1, refused: 1, instances: [instance] }])
    expect((await ask("/api/latest")).body.answers[0].value).toMatchObject([{ limit: block.name }])

    const remove = async () => (await ask(`/API/limits/${body.id}/`, { method: "DELETE" })).body
    expect([await remove(), await remove()]).toEqual([true, false].map((removed) => ({ removed, unreachable: [] })))
    expect([await run(attempt()), await limitsOf(api)]).toEqual(["ran", []])
  })

  it("with cancel is in force before the calls are cancelled, so a caller's retry is refused", async () => {
    const { addLimit, hang, run, running } = await backend()
    const call = TransactionService.run(Effect.never, filter)
    const retried = run(
      Effect.flatMap(Effect.flip(call), (first) => Effect.map(Effect.flip(call), (next) => [first, next]))
    )
    await hang({ labels: { tenant: "globex" } })
    expect((await addLimit({ ...block, cancel: true, details: "later" })).body.cancelled).toBe(1)
    expect(await retried).toMatchObject([{ reason: "Requested", details: "later" }, { reason: "Overloaded" }])
    expect(await running()).toBe(1)
  })

  it.each([
    [
      { max: "3", per: "label:tenant", filter: {} },
      { max: 3, per: { label: "tenant" } }
    ],
    [{ max: 3, per: { label: "tenant" }, filter: undefined }, { per: { label: "tenant" } }],
    [
      { name: " x ", per: "operation", filter: { labels: { user: 42 } } },
      { name: "x", filter: { labels: { user: "42" } } }
    ]
  ])("may be written as %j", async (fields, held) => {
    const api = await backend()
    await api.addLimit({ ...block, ...fields })
    expect(await limitsOf(api)).toMatchObject([held])
  })

  it.each([
    [{ filter: { ...filter, olderThan: "5s" } }, /^filter.olderThan: is unexpected/],
    [{ filter: { ...filter, instance: "api" } }, /^filter.instance: is unexpected/],
    [{ filter: { labels: {} }, max: 1 }, /^filter.labels: must name a label/],
    [{ filter: { description: " " }, max: 1 }, /^filter.description: must not be blank/],
    [{ filter: undefined, ...filter, max: 1 }, /^labels: is unexpected/],
    [{ filter: {} }, /^filter: names nothing/],
    [{ filter: { ignoreCase: true }, max: 1, cancel: true }, /cancel, which needs a filter/],
    [{ max: -1 }, /^max: must be a whole number/],
    [{ max: 1.5 }, /^max: /],
    [{ name: "x".repeat(201) }, /^name: .*200 characters/],
    [{ per: "tenant" }, /^per: must be "operation", or "label:" and a key/],
    [{ duration: "15" }, /^duration: .*needs a unit/],
    [{ duration: undefined }, /^duration: /],
    [{ duration: "0s" }, /^duration: .*more than zero/],
    [{ duration: "25h" }, /^duration: .*at most 24 hours/],
    [{ duration: "none" }, /^duration: .*at most 24 hours/]
  ])("%# with a bad field is a 400 that names it, and changes nothing", async (fields, message) => {
    const api = await backend()
    await api.hang(filter)
    const { body, status } = await api.addLimit({ ...block, ...fields })
    expect([status, body.message]).toEqual([400, expect.stringMatching(message)])
    expect([await limitsOf(api), await api.running(), api.logs]).toEqual([[], 1, []])
  })

  it("past the hundredth is a 400", async () => {
    const { addLimit, run } = await backend()
    await run(Effect.replicateEffect(Fleet.addLimit({ name: "one of many", max: 1 }, "1 hour"), 100))
    const { body, status } = await addLimit(block)
    expect([status, body.message]).toEqual([400, expect.stringContaining("100")])
  })

  it("is listed to a read token, which can neither add nor remove one", async () => {
    const api = await backend()
    const { id } = (await api.addLimit(block)).body
    const answers = [
      await api.addLimit(block, readToken),
      await api.ask(`/api/limits/${id}`, { method: "DELETE" }, readToken),
      await api.ask("/api/limits", {}, readToken)
    ]
    expect(answers.map(({ status }) => status)).toEqual([403, 403, 200])
    expect(answers[2].body.limits).toMatchObject([{ id }])
  })
})

describe("the answer", () => {
  it("has the gaps of the limit and of its cancel", async () => {
    const fleet = fleetWith(() => ({
      addLimit: () => Effect.succeed({ id: "1", unreachable: ["a"], outdated: ["old"] }),
      cancelWhere: () => Effect.succeed({ answers: [], unreachable: ["a", "b"], incomplete: true })
    }))
    const { addLimit, logs } = await backend({ fleet })
    const { body } = await addLimit({ ...block, cancel: true })
    expect(body).toEqual({ id: "1", cancelled: 0, unreachable: ["a", "b"], outdated: ["old"], incomplete: true })
    expect(logs).toEqual([expect.stringMatching(/no answer from \["a","b"\]; not sent to the outdated \["old"\]/)])
  })

  it("says that the limit is in force when only its cancel fails", async () => {
    const gone = new FleetError({ reason: "Unavailable", message: "Redis is gone" })
    const api = await backend({ fleet: fleetWith(() => ({ cancelWhere: () => Effect.fail(gone) })) })
    const { body } = await api.addLimit({ ...block, cancel: true })
    expect(body).toMatchObject({ cancelled: 0, incomplete: true, message: expect.stringContaining(gone.message) })
    expect([await limitsOf(api), api.logs]).toMatchObject([
      [{ id: body.id }],
      [expect.stringContaining("could not cancel")]
    ])
  })

  it("is a 503 without Redis, and the attempt is logged, while this instance's own questions work", async () => {
    const fleet = RedisFleet.layer({ url: `redis://127.0.0.1:${await Effect.runPromise(freePort)}` })
    const { addLimit, ask, instance, logs } = await backend({ fleet })
    expect([(await addLimit(block)).status, (await ask("/api/limits/1", { method: "DELETE" })).status]).toEqual([
      503, 503
    ])
    expect(logs.join("\n")).toMatch(/could not add the limit "ticket 4711".*could not remove the limit "1"/s)
    expect((await ask("/api/instance")).body.answers).toMatchObject([{ instance, value: { running: 0 } }])
    for (const route of ["limits", "timings", "latest"]) {
      expect((await ask(`/api/${route}?instance=${instance}`)).status, route).toBe(200)
    }
  })
})

it("each change is one log line, with who made it, why, the filter and the count", async () => {
  const ann = "the-token-that-ann-has"
  const { addLimit, ask, hang, logs, notes } = await backend({
    admin: { namedTokens: [{ name: "ann", token: Redacted.make(ann) }] }
  })
  await hang(filter)
  const { id } = (await addLimit({ ...block, name: "a\nb", cancel: true, comment: "flood", details: "x" }, ann)).body
  expect((await ask(`/api/limits/${id}`, { method: "DELETE", body: '{"comment":"lost"}' })).status).toBe(400)
  await ask(`/api/limits/${id}?comment=all+quiet`, { method: "DELETE" })
  expect(logs).toEqual([
    'Admin added the limit "a\\nb" with {"max":0,"filter":{"labels":{"tenant":"acme"}}} for 15m, and cancelled 1 call(s)',
    'Admin removed the limit "a\\nb"'
  ])
  const facts = { limit: "a\\nb", limitId: id, max: 0, filter: JSON.stringify(filter) }
  expect(notes).toEqual([
    { ...facts, tokenName: "ann", comment: "flood", duration: "15m", count: 1 },
    { ...facts, tokenName: "token", comment: "all quiet" }
  ])
})

it.each(Object.entries(mountings))("no limit reaches the page when it is mounted with %s", async (_, serve) => {
  const { addLimit, ask, hang, origin } = await backend({ serve })
  await hang()
  const limits = [
    { max: 1, filter: undefined },
    { filter: { description: "/" } },
    ...["GET", "POST", "DELETE"].map((method) => ({ filter: { operation: `${method} /inflight/*` } }))
  ]
  const ids = []
  for (const limit of limits) ids.push((await addLimit({ ...block, ...limit })).body.id)
  expect([(await fetch(`${origin}/hello`)).status, (await ask("/")).status]).toEqual([503, 200])
  for (const id of ids) expect((await ask(`/api/limits/${id}`, { method: "DELETE" })).body.removed).toBe(true)
  expect((await fetch(`${origin}/hello`)).status).toBe(200)
})
