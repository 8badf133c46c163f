import { Transaction, TransactionService } from "@effect-inflight/core"
import { describe, expect } from "@effect/vitest"
import { Chunk, Duration, Effect, Fiber, Option, Stream, TestClock } from "effect"
import { caller, recorder, test } from "./harness.js"

const every = (millis: number) => Stream.repeatEffect(Effect.sleep(millis))
const collect = (stream) => Effect.map(Stream.runCollect(stream), Chunk.toArray)

describe("a tracked stream", () => {
  test("is one call for each run, with the source's chunks and errors", function* () {
    const seen = recorder()
    const stream = Stream.concat(Stream.make(1, 2), Stream.make(3)).pipe(TransactionService.stream(seen.options))
    expect(yield* collect(Stream.map(Stream.chunks(stream), Chunk.toArray))).toEqual([[1, 2], [3]])
    expect(yield* collect(stream)).toEqual([1, 2, 3])
    const failing = TransactionService.stream(Stream.concat(Stream.make(1), Stream.fail("no")), seen.options)
    expect(yield* collect(Stream.catchAll(failing, Stream.succeed))).toEqual([1, "no"])
    expect(seen.names()).toEqual(["Success", "Success", "Failure"])
  })

  test("reads no further than the consumer asks, and an early stop releases the source with CallerLeft", function* (service) {
    const seen = recorder()
    let pulled = 0
    let released = false
    const source = Stream.ensuring(
      Stream.repeatEffect(Effect.sync(() => ++pulled)),
      Effect.sync(() => (released = true))
    )
    expect(yield* collect(Stream.take(service.stream(source, seen.options), 3))).toEqual([1, 2, 3])
    expect([pulled, released, seen.names()]).toEqual([3, true, ["Cancelled:CallerLeft"]])
  })

  test(
    "has one deadline for its whole length, and not the layer's",
    function* (service) {
      const limited = yield* caller(Stream.runDrain(service.stream(every(300), { timeout: 1000 })))
      const unlimited = yield* caller(Stream.runDrain(service.stream(Stream.take(every(300), 5))))
      yield* TestClock.adjust(1500)
      expect([limited.resumedAt(), (yield* limited.error).reason]).toEqual([1000, "Deadline"])
      expect([unlimited.resumedAt(), yield* unlimited.value]).toEqual([1500, undefined])
    },
    { timeout: 100 }
  )

  for (const timeout of [undefined, 60_000]) {
    test(`times out on a silent source, but not on a slow consumer (timeout ${timeout})`, function* (service) {
      const source = Stream.concat(Stream.take(every(100), 2), Stream.never)
      const waiting = yield* caller(
        Stream.runForEach(service.stream(source, { idleTimeout: 200, timeout }), () => Effect.sleep(5000))
      )
      yield* TestClock.adjust(20_000)
      expect([waiting.resumedAt(), (yield* waiting.error).reason]).toEqual([2 * 5100 + 200, "Idle"])
    })
  }

  test("releases its source on a cancel while the consumer is busy", function* (service) {
    let released = false
    const source = Stream.ensuring(
      Stream.repeatValue(1),
      Effect.sync(() => (released = true))
    )
    const waiting = yield* caller(Stream.runForEach(service.stream(source), () => Effect.sleep(1000)))
    yield* service.cancel(1)
    expect(released).toBe(true)
    yield* TestClock.adjust(1000)
    expect((yield* waiting.error)._tag).toBe("Cancelled")
  })

  test("releases its consumer from an uninterruptible source", function* (service) {
    const source = Stream.fromEffect(Effect.uninterruptible(Effect.sleep(5000)))
    const waiting = yield* caller(Stream.runDrain(service.stream(source, { timeout: 100, cleanupGrace: 50 })))
    yield* TestClock.adjust(5000)
    expect(waiting.resumedAt()).toBe(150)
  })

  test("is a child of the call that runs it, and the parent of calls in its source", function* (service) {
    const look = Effect.map(Transaction.current, (call) => Option.getOrThrow(call))
    const source = Stream.concat(Stream.fromEffect(look), Stream.fromEffect(service.run(look)))
    expect(yield* service.run(collect(service.stream(source)), { timeout: 500 })).toMatchObject([
      { id: 2, parentId: 1, remaining: Duration.millis(500) },
      { id: 3, parentId: 2 }
    ])
  })

  test("is cancelled with its consumer, and refused while draining", function* (service) {
    const seen = recorder()
    const run = Stream.runDrain(service.stream(Stream.never, seen.options))
    yield* Fiber.interrupt((yield* caller(run)).fiber)
    yield* service.drain(0)
    expect((yield* Effect.flip(run)).started).toBe(false)
    expect(seen.names()).toEqual(["Cancelled:CallerLeft", "Cancelled:Shutdown"])
  })

  test("lets its source use the caller's scope", function* (service) {
    let released = false
    const source = Stream.fromEffect(Effect.addFinalizer(() => Effect.sync(() => (released = true))))
    const during = yield* Effect.scoped(Effect.map(Stream.runDrain(service.stream(source)), () => released))
    expect([during, released]).toEqual([false, true])
  })
})
