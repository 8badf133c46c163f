import { Transaction, TransactionService } from "@effect-inflight/core"
import { describe, expect } from "@effect/vitest"
import { Duration, Effect, Fiber, Option, TestClock } from "effect"
import { caller, idle, illegalArgument, recorder, test } from "./harness.js"

const current = Effect.map(Transaction.current, Option.getOrThrow)
const millisLeft = Effect.map(Transaction.remaining, Duration.toMillis)

describe("setLabels", () => {
  test("merges into the innermost call, for filters, later children and the outcome", function* (service) {
    const { options, outcomes } = recorder()
    const work = Effect.gen(function* () {
      yield* Effect.fork(service.run(Effect.never, { description: "earlier" }))
      yield* Effect.sleep(1)
      yield* Transaction.setLabels({ user: "42", role: "admin" })
      yield* service.run(Effect.zipRight(Transaction.setLabels({ own: "yes" }), Effect.never), { description: "later" })
    })
    yield* caller(service.run(work, { ...options, labels: { role: "guest", route: "/" } }))
    const before = yield* service.list()
    yield* TestClock.adjust(1)
    expect((yield* service.list()).map(({ labels }) => labels)).toEqual([
      { route: "/", user: "42", role: "admin" },
      { route: "/", role: "guest" },
      { route: "/", user: "42", role: "admin", own: "yes" }
    ])
    expect(before[0].labels).toEqual({ role: "guest", route: "/" })
    expect(yield* service.cancelWhere({ labels: { user: "42" } })).toBe(3)
    yield* idle
    expect(outcomes[0].transaction.labels.user).toBe("42")
  })

  test("does nothing outside a call, but refuses a bad label anywhere", function* () {
    yield* Transaction.setLabels({ user: "42" })
    expect((yield* TransactionService.run(current)).labels).toEqual({})
    expect(yield* illegalArgument(Transaction.setLabels({ user: 42 as any }))).toContain('labels["user"] is 42')
  })
})

describe("setTimeout", () => {
  const changing = (timeout) => Effect.all([Effect.sleep(50), Transaction.setTimeout(timeout), Effect.never])

  for (const [title, options, timeout, endsAt] of [
    ["makes the limit longer, counted from the call's start", { timeout: 100 }, 300, 300],
    ["makes it shorter", { timeout: 1000 }, 80, 80],
    ["ends the call at once when the new limit has passed", { timeout: 1000 }, 20, 50],
    ["reads Duration.zero as spent", { timeout: 1000 }, Duration.zero, 50],
    ["replaces the layer's default", {}, 900, 900],
    ["cannot pass the budget", { timeout: 100, budget: 200 }, 5000, 200],
    ["reads 0 as no limit of its own", { timeout: 100, budget: 2000 }, 0, 2000]
  ] as const) {
    test(
      title,
      function* (service) {
        const call = yield* caller(service.run(changing(timeout), options))
        yield* TestClock.adjust(10_000)
        expect([(yield* call.error).reason, call.resumedAt()]).toEqual(["Deadline", endsAt])
      },
      { timeout: 500 }
    )
  }

  test("cannot pass the parent's deadline", function* (service) {
    const { names, options } = recorder()
    const call = yield* caller(service.run(service.run(changing(5000), { ...options, timeout: 100 }), { timeout: 400 }))
    yield* TestClock.adjust(10_000)
    expect([names(), call.resumedAt()]).toEqual([["TimedOut:Inherited"], 400])
  })

  test("gives a running child the new deadline, under which its own limit holds again", function* (service) {
    const { options, outcomes } = recorder()
    const child = service.run(Effect.never, { ...options, timeout: 250 })
    yield* caller(service.run(Effect.zipRight(Effect.fork(child), changing(1000)), { timeout: 100 }))
    yield* TestClock.adjust(50)
    expect((yield* service.list()).map(({ remaining }) => Duration.toMillis(remaining))).toEqual([950, 200])
    yield* TestClock.adjust(1000)
    expect(outcomes[0]).toMatchObject({ error: { reason: "Deadline", elapsed: Duration.millis(250) } })
  })

  test("works in a started call", function* (service) {
    const handle = yield* service.start(changing(300), { timeout: 100 })
    yield* TestClock.adjust(1000)
    expect((yield* handle.await).transaction.elapsed).toEqual(Duration.millis(300))
  })

  test("does nothing outside a call, but refuses a bad duration anywhere", function* () {
    expect(yield* Effect.zipRight(Transaction.setTimeout(5), millisLeft)).toBe(Infinity)
    expect(yield* illegalArgument(Transaction.setTimeout(-1))).toContain("timeout is -1")
  })
})

describe("detach", () => {
  test("hides the call from the effect, and only from it", function* (service) {
    const inside = Effect.all([Transaction.current, millisLeft, service.run(current)])
    const work = Effect.all([Transaction.detach(inside), millisLeft])
    const [[seen, left, call], leftAfter] = yield* service.run(work, { timeout: 100, labels: { user: "1" } })
    expect([seen, left, leftAfter]).toEqual([Option.none(), Infinity, 100])
    expect([call.parentId, call.labels, call.remaining]).toEqual([undefined, {}, Duration.infinity])
  })

  test("keeps a shared lookup from a cancel of the user who began it", function* (service) {
    let lookup
    const begin = Effect.forkDaemon(Transaction.detach(service.run(Effect.as(Effect.sleep(100), "value"))))
    const work = Effect.flatMap(begin, (fiber) => ((lookup = fiber), Fiber.join(fiber)))
    yield* caller(service.run(work, { labels: { user: "1" } }))
    expect(yield* service.cancelWhere({ labels: { user: "1" } })).toBe(1)
    yield* TestClock.adjust(100)
    expect(yield* Fiber.join(lookup)).toBe("value")
  })

  test(
    "admits its calls to a full or draining service, but only from inside a call",
    function* (service) {
      const lookup = Transaction.detach(service.run(Effect.succeed("admitted")))
      const call = yield* caller(service.run(Effect.all([lookup, Effect.delay(lookup, 10)])))
      expect((yield* Effect.flip(lookup)).reason).toBe("Overloaded")
      yield* Effect.fork(service.drain(1000))
      yield* TestClock.adjust(10)
      expect(yield* call.value).toEqual(["admitted", "admitted"])
      expect((yield* Effect.flip(lookup)).reason).toBe("Shutdown")
    },
    { maxInFlight: 1 }
  )
})
