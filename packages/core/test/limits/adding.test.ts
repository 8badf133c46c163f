import { Limit, TransactionService } from "@effect-inflight/core"
import { expect, it, vi } from "@effect/vitest"
import { Duration, Effect, TestClock } from "effect"
import { illegalArgument, test } from "../harness.js"
import { acme, attempt, blockAcme, eachTenant, inUse } from "./harness.js"

test("an added limit counts the calls that run, a tree as one, and cancels none", function* (service) {
  for (let i = 0; i < 3; i++) yield* service.start(service.run(Effect.never), acme)
  const added = yield* service.addLimit({ name: "ticket 4711", max: 2, filter: acme }, "15 minutes")
  expect(added).toMatchObject({ name: "ticket 4711", max: 2, filter: acme, running: 3, refused: 0 })
  yield* service.cancel(1)
  expect(yield* attempt(service, acme)).toBe("ticket 4711")
  yield* service.cancel(3)
  expect(yield* attempt(service, acme)).toBe("ran")
  expect(yield* service.cancelAll()).toBe(2)
  expect(yield* inUse(service)).toEqual([0])
})

test("it expires by the Clock, and a block says how long it has left", function* (service) {
  const { id } = yield* blockAcme(service)
  yield* TestClock.adjust(3_599_999)
  expect((yield* service.limits).map(({ remaining }) => Duration.toMillis(remaining))).toEqual([1])
  expect(Duration.toMillis(((yield* Effect.flip(service.run(Effect.void, acme))) as any).blockedFor)).toBe(1)
  yield* TestClock.adjust(1)
  expect([yield* attempt(service, acme), yield* service.limits, yield* service.removeLimit(id)]).toEqual([
    "ran",
    [],
    false
  ])
})

it("it has no timer, and so keeps no process alive", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "setInterval"] })
  const timers = Effect.map(Effect.flatMap(TransactionService, blockAcme), () => vi.getTimerCount())
  const count = await Effect.runPromise(Effect.provide(timers, TransactionService.layer()))
  vi.useRealTimers()
  expect(count).toBe(0)
})

test(
  "it can be removed once, and the layer's not at all",
  function* (service) {
    const running = yield* service.start(Effect.never, acme)
    const [{ id }, [declared]] = [yield* blockAcme(service), yield* service.limits]
    const removals = yield* Effect.forEach([id, id, declared.id], service.removeLimit)
    expect([removals, yield* attempt(service, acme)]).toEqual([[true, false, false], "ran"])
    yield* running.cancel()
    expect(yield* service.limits).toMatchObject([{ running: 0, remaining: Duration.infinity }])
  },
  eachTenant(2)
)

test("a later change of the object does not change it, and a getter is read", function* (service) {
  const labels = { tenant: "acme" }
  const filter = Object.create({
    get labels() {
      return labels
    }
  })
  yield* service.addLimit({ name: "block", max: 0, filter }, 1000)
  labels.tenant = "other"
  expect([yield* attempt(service, acme), yield* attempt(service, { labels })]).toEqual(["block", "ran"])
})

test("at most 100 can be in force", function* (service) {
  yield* Effect.repeatN(blockAcme(service), 99)
  expect(yield* illegalArgument(blockAcme(service))).toContain("100 limits have been added")
  yield* TestClock.adjust("1 hour")
  yield* blockAcme(service)
})

const malformed: Array<[object, string]> = [
  [{ name: " " }, "limit.name is"],
  [{ name: undefined }, "limit.name is undefined"],
  [{ max: -1 }, "limit.max is -1"],
  [{ max: 1.5 }, "limit.max is 1.5"],
  [{ max: "3" }, 'limit.max is "3"'],
  [{ per: "tenant" }, 'limit.per is "tenant"'],
  [{ labels: acme.labels }, 'A key of limit is "labels"'],
  [{ filter: { olderThan: 5 } }, 'A key of limit.filter is "olderThan"'],
  [{ filter: { labels: { tenant: 7 } } }, 'limit.filter.labels["tenant"] is 7']
]

for (const [fields, message] of malformed) {
  test(`a bad limit is a defect: ${message}`, function* (service) {
    const limit = { name: "limit", max: 1, ...fields }
    expect(yield* illegalArgument(service.addLimit(limit, 1000))).toContain(message)
    expect(yield* illegalArgument(Limit.validate(limit))).toContain(message)
    const inLayer = Effect.scoped(TransactionService.make({ limits: [limit] }))
    expect(yield* illegalArgument(inLayer)).toContain(message.replace("limit", "limits[0]"))
    expect(yield* service.limits).toEqual([])
  })
}

test("a block needs a filter that names something, and every limit a duration of up to 24 hours", function* (service) {
  for (const filter of [undefined, {}, { labels: {} }, { description: "" }, { ignoreCase: true }]) {
    expect(yield* illegalArgument(service.addLimit({ name: "block", max: 0, filter }, 1000))).toContain("names nothing")
  }
  for (const duration of [0, -1, 86_400_001, Infinity, undefined as never]) {
    expect(yield* illegalArgument(service.addLimit({ name: "limit", max: 1 }, duration))).toContain("duration is")
  }
  yield* service.addLimit({ name: "limit", max: 1 }, "24 hours")
})
