// Effect 3 keeps a fiber's scheduler in a FiberRef, which a call must leave as it is.
import { TransactionService } from "@effect-inflight/core"
import { expect, it, vi } from "@effect/vitest"
import { Effect, Exit, Fiber, FiberRef, FiberRefs, Scheduler } from "effect"
import { AsyncLocalStorage } from "node:async_hooks"
import { outcome, sameLive } from "./differential/bothWays.js"

const MINUTE = 60_000

const schedulerSet = Effect.map(Effect.getFiberRefs, (refs) => FiberRefs.get(refs, FiberRef.currentScheduler)._tag)

const started = (effect: Effect.Effect<any, any, any>) => Effect.tap(Effect.fork(effect), () => Effect.sleep(1))

sameLive(
  "the caller has no scheduler of its own afterwards, however the wait ends",
  function* (limit) {
    const seen: Array<string> = []
    const look = Effect.map(schedulerSet, (tag) => seen.push(tag))
    yield* Effect.ensuring(limit(Effect.delay(look, 1), MINUTE), look)
    yield* Effect.ensuring(outcome(limit(Effect.delay(Effect.fail("no"), 1), MINUTE)), look)
    yield* Effect.ensuring(outcome(limit(Effect.never, 1)), look)
    yield* Fiber.interrupt(yield* started(Effect.ensuring(limit(Effect.never, MINUTE), look)))
    return seen
  },
  ["None", "None", "None", "None", "None"]
)

sameLive(
  "a runtime that is captured after a wait can be provided under runSync",
  function* (limit) {
    yield* limit(Effect.sleep(1), MINUTE)
    const runtime = yield* Effect.runtime()
    return Effect.runSync(Effect.provide(Effect.flatMap(Effect.fork(Effect.succeed(1)), Fiber.join), runtime))
  },
  1
)

sameLive(
  "the user's scheduler gets the turns of the timeout's fibers, and stays the caller's",
  function* (limit) {
    const fibers = new Set()
    const own = Scheduler.make((task, priority, fiber) => {
      fibers.add(fiber)
      Scheduler.defaultScheduler.scheduleTask(task, priority, fiber)
    })
    const call = Effect.zipRight(limit(Effect.sleep(1), MINUTE), FiberRef.get(FiberRef.currentScheduler))
    return [(yield* Effect.withScheduler(call, own)) === own, fibers.size >= 3]
  },
  [true, true]
)

sameLive(
  "a fiber that inherits from a waiting caller still forks later, and still lets others run",
  function* (limit) {
    const waiting = yield* started(limit(Effect.never, MINUTE))
    const heir = Effect.gen(function* () {
      yield* Fiber.inheritAll(waiting)
      let ran = false
      yield* Effect.fork(Effect.sync(() => (ran = true)))
      const atOnce = ran
      for (let step = 0; step < 10_000 && !ran; step++) yield* Effect.sync(() => step)
      return [atOnce, ran]
    })
    return yield* Effect.flatten(Fiber.await(yield* Effect.fork(heir)))
  },
  [false, true]
)

it.live("a caller that is interrupted before its timeout is made still lets others run", () =>
  Effect.gen(function* () {
    const order: Array<string> = []
    const giveWay = Effect.gen(function* () {
      queueMicrotask(() => order.push("others"))
      yield* Effect.yieldNow()
      order.push("caller")
    })
    const caller = Effect.withFiberRuntime((self) =>
      Effect.zipRight(self.interruptAsFork(self.id()), Effect.never).pipe(
        // A wait for the cleanup would fork, and a fiber that forks looks up its scheduler anew.
        TransactionService.run({ timeout: MINUTE, cleanupGrace: 0 }),
        Effect.onInterrupt(() => giveWay)
      )
    )
    yield* Fiber.await(yield* Effect.fork(caller))
    expect(order).toEqual(["others", "caller"])
  }).pipe(Effect.provide(TransactionService.layer()))
)

it.live("the timer is gone when the caller goes on", () =>
  Effect.gen(function* () {
    const service = yield* TransactionService
    const latch = yield* Effect.makeLatch()
    yield* Effect.acquireRelease(
      Effect.sync(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] })),
      () => Effect.sync(() => vi.useRealTimers())
    )
    const caller = Effect.runFork(Effect.map(service.run(latch.await, { timeout: MINUTE }), () => vi.getTimerCount()))
    while (vi.getTimerCount() === 0) yield* Effect.yieldNow()
    yield* latch.open
    expect(yield* Fiber.join(caller)).toBe(0)
  }).pipe(Effect.scoped, Effect.provide(TransactionService.layer()))
)

it.live("after a cancel each caller goes on in its own AsyncLocalStorage, and not inside the cancel", () =>
  Effect.gen(function* () {
    const service = yield* TransactionService
    const storage = new AsyncLocalStorage<string>()
    const look = Effect.sync(() => storage.getStore())
    const call = Effect.catchAll(service.run(Effect.never, { timeout: MINUTE }), () => look)
    const callers = ["a", "b"].map((name) => storage.run(name, () => Effect.runFork(call)))
    expect(yield* service.list()).toHaveLength(2)
    storage.run("operator", () => Effect.runFork(service.cancelAll()))
    expect(callers.map((caller) => caller.unsafePoll())).toEqual([null, null])
    // A join would itself give each caller a turn, in this test's context.
    const exits = callers.map((caller) => new Promise((resolve) => caller.addObserver(resolve)))
    expect(yield* Effect.promise(() => Promise.all(exits))).toEqual([Exit.succeed("a"), Exit.succeed("b")])
  }).pipe(Effect.provide(TransactionService.layer()))
)
