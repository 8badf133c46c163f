import { describe, expect, it, vi } from "@effect/vitest"
import { Cause, Clock, Context, Duration, Effect, Fiber, FiberRef, Option } from "effect"
import { AsyncLocalStorage } from "node:async_hooks"
import { altered, logs } from "../harness.js"
import { after, diary, inEveryWay, outcome, same, sameLive } from "./bothWays.js"

describe("what the work sees", () => {
  same(
    "the caller's services and references",
    function* (limit) {
      const [User, locale] = [Context.GenericTag<string>("User"), FiberRef.unsafeMake("en")]
      const read = Effect.delay(Effect.all([User, FiberRef.get(locale)]), 5)
      return yield* limit(read, 100).pipe(Effect.provideService(User, "ann"), Effect.locally(locale, "de"))
    },
    ["ann", "de"]
  )

  same(
    "a service that it provides 40 levels down, after it has joined a fiber from outside",
    function* (limit) {
      const User = Context.GenericTag<string>("User")
      const program = Effect.flatMap(Effect.fork(Effect.sleep(5)), (outside) => {
        let nested: any = Effect.provideService(Effect.zipRight(Fiber.join(outside), User), User, "inner")
        for (let level = 0; level < 40; level++) nested = limit(nested, 100)
        return nested
      })
      return yield* Effect.provideService(program, User, "outer")
    },
    "inner"
  )

  same(
    "its log lines have the caller's annotations, and nothing else is logged",
    function* (limit) {
      const { capture, lines } = logs()
      const work = Effect.ensuring(Effect.zipRight(Effect.log("begun"), Effect.never), Effect.logWarning("stopped"))
      yield* outcome(limit(work, 100)).pipe(Effect.annotateLogs("user", "ann"), Effect.withLogSpan("job"), capture)
      return lines.map((line) => line.replace(/(timestamp|level|fiber)=\S+ /g, ""))
    },
    ["message=begun job=0ms user=ann", "message=stopped job=100ms user=ann"]
  )

  same(
    "its spans are children of the caller's",
    function* (limit) {
      const span = yield* limit(Effect.withSpan(Effect.currentSpan, "inner"), 100).pipe(Effect.withSpan("outer"))
      const parent = Option.isOption(span.parent) ? Option.getOrThrow(span.parent) : span.parent
      return [span.name, parent.name, span.traceId === parent.traceId]
    },
    ["inner", "outer", true]
  )

  same(
    "a printed timeout or failure names the spans around it",
    function* (limit) {
      const load = Effect.fn("Users.load")((work) => limit(work, 100))
      const causes = yield* Effect.forEach([Effect.never, Effect.fail(new Error("no"))], (work) =>
        Effect.flip(Effect.sandbox(Effect.withSpan(load(work), "GET /users")))
      )
      return causes.map((cause) => ["Users.load", "GET /users"].filter((name) => Cause.pretty(cause).includes(name)))
    },
    [
      ["Users.load", "GET /users"],
      ["Users.load", "GET /users"]
    ]
  )
})

describe("real timers", () => {
  sameLive(
    "callers that time out together each go on in their own AsyncLocalStorage",
    function* (limit) {
      const storage = new AsyncLocalStorage<string>()
      const context = yield* Effect.context()
      const request = (name: string) => {
        const seen: Array<string | undefined> = []
        const look = Effect.sync(() => (seen.push(storage.getStore()), seen.join()))
        const work = Effect.ensuring(Effect.zipRight(look, Effect.never), look)
        const handled = Effect.provide(
          Effect.catchAll(limit(work, 40), () => look),
          context
        )
        return storage.run(name, () => Effect.runPromise(handled as Effect.Effect<string>))
      }
      const answers: Array<Promise<string>> = []
      for (const name of "abcde") {
        answers.push(request(name))
        yield* Effect.sleep(2)
      }
      return yield* Effect.promise(() => Promise.all(answers))
    },
    ["a,a,a", "b,b,b", "c,c,c", "d,d,d", "e,e,e"]
  )

  sameLive(
    "a deadline holds though the event loop was blocked past it and past the work's own timer",
    function* (limit) {
      const { note, notes } = diary()
      // The work's timer is set later and is longer, so it is due last however slow the machine is.
      const block = Effect.sync(() => {
        setImmediate(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 150))
      })
      const work = Effect.all([Effect.sleep(1), block, Effect.sleep(100), note("side effect")])
      return [yield* outcome(limit(work, 50)), notes]
    },
    ["timeout", []]
  )

  sameLive(
    "a clock whose time stands still, but whose sleep works, times out",
    function* (limit) {
      const frozen = altered(yield* Clock.clockWith(Effect.succeed), { date: () => 0, monotonic: () => 0 })
      return yield* Effect.withClock(outcome(limit(Effect.never, 20)), frozen)
    },
    "timeout"
  )
})

sameLive(
  "work that holds the processor before its first wait still has the whole limit",
  function* (limit) {
    const clock = yield* Effect.clock
    const asked: Array<number> = []
    const noting = altered(clock, { sleep: (time) => (asked.push(Duration.toMillis(time)), clock.sleep(time)) })
    const hold = Effect.sync(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5))
    yield* Effect.withClock(limit(Effect.zipRight(hold, Effect.sleep(1)), 60_000), noting)
    return asked
  },
  [1, 60_000]
)

it.each([
  ["vitest's defaults", undefined],
  ["only the timeouts", ["setTimeout", "clearTimeout"]]
] as const)("fake timers drive a limit to the millisecond, with %s faked", async (_, toFake) => {
  const turn = setImmediate
  const program = function* (limit) {
    return [yield* outcome(limit(after(999, "in time"), 1000)), yield* outcome(limit(after(1001, "late"), 1000))]
  }
  const drive = (run) =>
    Effect.promise(async () => {
      vi.useFakeTimers(toFake && { toFake: [...toFake] })
      try {
        let result: unknown
        void Effect.runPromise(run).then((value) => (result = value))
        for (let passed = 0; result === undefined && passed < 3000; passed++) {
          await new Promise(turn)
          await vi.advanceTimersByTimeAsync(1)
        }
        return result
      } finally {
        vi.useRealTimers()
      }
    })
  expect(await Effect.runPromise(inEveryWay(program, ["in time", "timeout"], drive))).toHaveLength(7)
})
