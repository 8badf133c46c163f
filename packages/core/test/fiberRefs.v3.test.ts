// Effect 4 has no FiberRefs, and nothing flows back from its fibers.
import { Transaction, TransactionService } from "@effect-inflight/core"
import { describe, expect, it } from "@effect/vitest"
import { Context, Effect, Fiber, FiberRef, HashMap, Option, TestClock } from "effect"
import { caller, test } from "./harness.js"

describe("the work does not notice", () => {
  test("its FiberRef changes flow back on success and failure, and not on a timeout", function* (service) {
    const ref = FiberRef.unsafeMake("initial")
    yield* service.run(service.run(FiberRef.set(ref, "success")))
    expect(yield* FiberRef.get(ref)).toBe("success")
    expect(yield* Transaction.current).toEqual(Option.none())
    yield* Effect.ignore(service.run(Effect.zipRight(FiberRef.set(ref, "failure"), Effect.fail("no"))))
    expect(yield* FiberRef.get(ref)).toBe("failure")
    const late = service.run(Effect.zipRight(FiberRef.set(ref, "timeout"), Effect.never), { timeout: 10 })
    const waiting = yield* caller(Effect.zipRight(Effect.ignore(late), FiberRef.get(ref)))
    yield* TestClock.adjust(10)
    expect(yield* waiting.value).toBe("failure")
  })

  test("it has its caller's runtime flags, and the caller keeps them, however the call ends", function* (service) {
    const flags = yield* Effect.getRuntimeFlags
    expect(yield* service.run(Effect.delay(Effect.getRuntimeFlags, 0), { timeout: 10 })).toBe(flags)
    for (const work of [Effect.sleep(5), Effect.delay(Effect.fail("no"), 5), Effect.never]) {
      const call = Effect.ignore(service.run(work, { timeout: 10 }))
      const waiting = yield* caller(Effect.zipRight(call, Effect.getRuntimeFlags))
      yield* TestClock.adjust(10)
      expect(yield* waiting.value).toBe(flags)
    }
  })

  test("whoever joins a handle gets the work's changes, and nothing else of its starter's", function* (service) {
    const User = Context.GenericTag<string>("User")
    const [changed, inherited] = [FiberRef.unsafeMake("initial"), FiberRef.unsafeMake("initial")]
    const starter = yield* service
      .start(FiberRef.set(changed, "work"))
      .pipe(Effect.provideService(User, "starter"), Effect.locally(inherited, "starter"), Effect.fork)
    const handle = yield* Effect.flatten(Fiber.await(starter))
    const joiner = Effect.zipRight(handle.join, Effect.all([User, FiberRef.get(inherited), FiberRef.get(changed)]))
    expect(yield* Effect.provideService(joiner, User, "joiner")).toEqual(["joiner", "initial", "work"])
  })

  test("a FiberRef with a join of its own is joined by it", function* (service) {
    const sum = FiberRef.unsafeMake(0, { fork: () => 0, join: (parent, child) => parent + child })
    yield* FiberRef.set(sum, 2)
    yield* service.run(FiberRef.set(sum, 3))
    expect(yield* FiberRef.get(sum)).toBe(5)
  })

  test(
    "with annotateLogs, the labels of a call do not flow back",
    function* (service) {
      yield* service.run(Transaction.setLabels({ user: "42" }))
      expect(HashMap.size(yield* FiberRef.get(FiberRef.currentLogAnnotations))).toBe(0)
    },
    { annotateLogs: true }
  )
})

describe("the history of FiberRefs", () => {
  const history = Effect.map(Effect.getFiberRefs, (refs) =>
    Math.max(...[...refs.locals.values()].map((stack) => stack.length))
  )

  it.scopedLive.each([{}, { annotateLogs: true, openSpans: true, spans: true }])(
    "does not grow with nesting, with %j",
    (options) =>
      Effect.gen(function* () {
        const service = yield* TransactionService.make(options)
        const nest = (depth: number) => (depth === 0 ? history : service.run(Effect.suspend(() => nest(depth - 1))))
        expect(yield* nest(1000)).toBe(yield* nest(2))
      })
  )
})
