import { Transaction, TransactionService } from "@effect-inflight/core"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Option, Stream, TestClock } from "effect"
import { caller, idle, slowToStop, test } from "../harness.js"
import { acme, attempt, blockAcme, eachTenant, inUse } from "./harness.js"

describe("a full limit", () => {
  test(
    "refuses a call of its key without starting it, and no other",
    function* (service) {
      const first = yield* service.start(Effect.never, acme)
      const error: any = yield* Effect.flip(service.run(Effect.die("started"), acme))
      expect(error).toMatchObject({ _tag: "Cancelled", reason: "Overloaded", limit: "each tenant", started: false })
      expect([error.blockedFor, error.message.includes("each tenant")]).toEqual([undefined, false])
      expect(yield* attempt(service, { labels: { tenant: "other" } })).toBe("ran")
      expect(yield* attempt(service)).toBe("ran")
      expect(yield* attempt(service, { ...acme, auxiliary: true })).toBe("each tenant")
      expect(yield* attempt(service, acme).pipe(Effect.uninterruptible)).toBe("each tenant")
      expect(yield* Effect.flip(Stream.runDrain(service.stream(Stream.empty, acme)))).toMatchObject({ started: false })
      expect(yield* service.limits).toMatchObject([{ name: "each tenant", max: 1, running: 1, refused: 4 }])
      expect((yield* service.recent)[0]).toMatchObject({ reason: "Overloaded", limit: "each tenant" })
      yield* first.cancel()
      expect(yield* attempt(service, acme)).toBe("ran")
    },
    eachTenant(1)
  )

  test(
    "is the first of those that are full, and the call takes no slot of the others",
    function* (service) {
      yield* service.start(Effect.never, { operation: "report" })
      expect(yield* attempt(service, { operation: "report" })).toBe("each operation")
      expect(yield* inUse(service)).toEqual([1, 1, 1])
      expect(yield* attempt(service, { operation: "other" })).toBe("ran")
      yield* service.cancelAll()
    },
    {
      limits: [
        { name: "all", max: 5 },
        { name: "each operation", max: 1, per: "operation" },
        { name: "reports", max: 1, filter: { description: undefined, operation: "report" } }
      ]
    }
  )

  test(
    "reaches nested calls",
    function* (service) {
      const both = Effect.all(
        [1, 2].map(() => attempt(service, acme, Effect.sleep(10))),
        { concurrency: 2 }
      )
      const request = yield* caller(service.run(both))
      yield* TestClock.adjust(10)
      expect(yield* request.value).toEqual(["ran", "each tenant"])
    },
    eachTenant(1)
  )

  const loops = {
    run: TransactionService.run(Effect.void, acme),
    "late labels": TransactionService.run(Transaction.setLabels(acme.labels)),
    await: Effect.flatMap(TransactionService.start(Effect.void, acme), (it) => Effect.flatMap(it.await, Effect.fail))
  }
  for (const [name, refused] of Object.entries(loops)) {
    it.live(`lets timers fire under a bare retry of ${name}`, () =>
      Effect.gen(function* () {
        yield* TransactionService.addLimit({ name: "block", max: 0, filter: acme }, "1 hour")
        let turns = 0
        const probe = setInterval(() => turns++)
        yield* Effect.ignore(
          Effect.retry(refused as Effect.Effect<unknown, unknown>, { times: 1000, until: () => turns > 2 })
        )
        clearInterval(probe)
        expect(turns).toBeGreaterThan(2)
      }).pipe(Effect.provide(TransactionService.layer()))
    )
  }
})

describe("a slot", () => {
  test(
    "is shared by a request, its queries, its commit and the job that it starts, until the last has ended",
    function* (service) {
      const request = Effect.all([
        attempt(service),
        Effect.uninterruptible(attempt(service)),
        Effect.as(service.start(Effect.andThen(Effect.sleep(100), service.run(Effect.sleep(100)))), "started")
      ])
      expect(yield* service.run(request, acme)).toEqual(["ran", "ran", "started"])
      yield* TestClock.adjust(199)
      expect([yield* inUse(service), yield* attempt(service, acme)]).toEqual([[1], "each tenant"])
      yield* TestClock.adjust(1)
      expect(yield* inUse(service)).toEqual([0])
    },
    eachTenant(1)
  )

  test(
    "is held by work that is still stopping",
    function* (service) {
      yield* (yield* service.start(slowToStop(5000), acme)).cancel()
      yield* TestClock.adjust(4999)
      expect(yield* attempt(service, acme)).toBe("each tenant")
      yield* TestClock.adjust(1)
      expect(yield* attempt(service, acme)).toBe("ran")
    },
    eachTenant(1)
  )

  test(
    "is not shared with a call of another key",
    function* (service) {
      yield* service.start(Effect.never, acme)
      expect(yield* service.run(attempt(service, acme), { labels: { tenant: "other" } })).toBe("each tenant")
      yield* service.cancelAll()
    },
    eachTenant(1)
  )
})

describe("never refused is", () => {
  test("an essential call, which is counted", function* (service) {
    yield* blockAcme(service)
    expect(yield* service.run(inUse(service), { ...acme, essential: true })).toEqual([1])
  })

  test("a call in work that is stopping, and the calls in that", function* (service) {
    yield* blockAcme(service)
    const seen: Array<unknown> = []
    const undo = Effect.map(service.run(attempt(service, acme)), (it) => seen.push(it))
    yield* (yield* service.start(Effect.onInterrupt(Effect.never, () => Effect.orDie(undo)))).cancel()
    yield* idle
    expect(seen).toEqual(["ran"])
  })

  test("a call in an outcome handler, but not a job that restarts itself from there", function* (service) {
    const [ended, started] = [yield* Effect.makeLatch(), [] as Array<boolean>]
    const job = Effect.suspend(() =>
      service.start(Effect.sleep(100), {
        ...acme,
        onOutcome: ({ _tag }) => (started.push(_tag === "Success") < 5 ? job : ended.open)
      })
    )
    yield* job
    yield* blockAcme(service)
    yield* TestClock.adjust(200)
    yield* ended.await
    expect(started).toEqual([true, true, false, false, false])
  })

  test(
    "the release of a lock that was taken, though the limit has filled since",
    function* (service) {
      const locked = Effect.acquireUseRelease(
        attempt(service, acme),
        () => Effect.andThen(Effect.sleep(100), attempt(service, acme)),
        () => Effect.map(attempt(service, acme), (it) => expect(it).toBe("ran"))
      )
      const request = yield* caller(service.run(locked))
      yield* service.start(Effect.never, acme)
      yield* TestClock.adjust(100)
      expect(yield* request.value).toBe("each tenant")
      yield* service.cancelAll()
    },
    eachTenant(1)
  )
})

test("a lock that was taken before a block came is released, and one that comes after is refused", function* (service) {
  const seen: Array<unknown> = []
  const step = Effect.map(attempt(service, acme), (it) => seen.push(it))
  yield* service.run(
    Effect.acquireUseRelease(
      step,
      () => blockAcme(service),
      () => step
    )
  )
  yield* service.run(Effect.uninterruptible(step))
  expect(seen).toEqual(["ran", "ran", "block"])
  expect((yield* Effect.flip(service.run(Effect.void, acme))).message).toContain("a limit blocks it")
})

describe("what is learnt late", () => {
  const lateWays = {
    labels: Transaction.setLabels(acme.labels),
    operation: Transaction.setOperation("report")
  }
  const limits = [
    { name: "labels", max: 1, filter: acme },
    { name: "operation", max: 1, filter: { operation: "report" } }
  ]
  for (const [name, learn] of Object.entries(lateWays)) {
    test(
      `cancels a call that its ${name} bring under a full limit, and does not return`,
      function* (service) {
        yield* service.start(Effect.andThen(Effect.andThen(learn, learn), Effect.never))
        let returned = false
        const work = Effect.andThen(
          Effect.exit(learn),
          Effect.sync(() => (returned = true))
        )
        const error = yield* Effect.flip(service.run(work))
        expect([error, returned]).toMatchObject([{ reason: "Overloaded", limit: name, started: true }, false])
        expect(yield* service.cancelAll()).toBe(1)
      },
      { limits }
    )
  }

  test("only counts a call in an uninterruptible region, unless it is refusable there", function* (service) {
    yield* blockAcme(service)
    const commit = Effect.uninterruptible(Effect.andThen(lateWays.labels, inUse(service)))
    expect(yield* service.run(commit)).toEqual([1])
    expect(yield* attempt(service, { refusable: () => true }, commit)).toBe("block")
  })

  test(
    "moves a call from one key to another",
    function* (service) {
      yield* service.start(Effect.andThen(Transaction.setLabels({ tenant: "other" }), Effect.never), acme)
      expect([yield* attempt(service, acme), yield* inUse(service)]).toEqual(["ran", [1]])
      yield* service.cancelAll()
    },
    eachTenant(1)
  )

  test("is asked of limitedAs in place of a guess, at the work's next call", function* (service) {
    yield* service.addLimit({ name: "route", max: 0, filter: { operation: "GET /reports/:id" } }, 1000)
    const serve = (route: string) => {
      let known: Array<string> = []
      const work = Effect.andThen(
        Effect.sync(() => (known = [route])),
        service.run(Transaction.current)
      )
      return service.run(work, { operation: "GET /reports/:id", limitedAs: () => known })
    }
    expect(Option.isSome(yield* serve("GET /reports/2024"))).toBe(true)
    expect(yield* Effect.flip(serve("GET /reports/:id"))).toMatchObject({ limit: "route" })
    expect(yield* service.stats).toMatchObject({ succeeded: 2, cancelled: 1 })
  })
})
