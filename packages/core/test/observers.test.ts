// Whatever watches a call may be faulty, and the call must end all the same.
import { expect } from "@effect/vitest"
import { Effect, TestClock, Tracer } from "effect"
import { caller, logs, recorder, test } from "./harness.js"

const endingBadly = Effect.map(Effect.tracer, (tracer) =>
  Tracer.make({
    context: tracer.context?.bind(tracer),
    span: (...args) =>
      Object.assign(tracer.span(...args), {
        end: () => {
          throw new Error("the exporter broke")
        }
      })
  })
)

test(
  "a tracer that throws at a span's end holds nobody up, and is logged",
  function* (service) {
    const [{ capture, lines }, { names, options }] = [logs(), recorder()]
    const traced = (call) => Effect.flatMap(endingBadly, (tracer) => capture(Effect.withTracer(call, tracer)))
    expect(yield* traced(service.run(Effect.succeed(1), options))).toBe(1)
    const slow = yield* caller(traced(service.run(Effect.never, { ...options, timeout: 100 })))
    const cancelled = yield* caller(traced(service.run(Effect.never, options)))
    yield* TestClock.adjust(100)
    expect(yield* service.cancelAll()).toBe(1)
    expect([(yield* slow.error).reason, (yield* cancelled.error).reason]).toEqual(["Deadline", "Requested"])
    expect(names()).toEqual(["Success", "TimedOut:Deadline", "Cancelled:Requested"])
    expect(lines.filter((line) => line.includes("the exporter broke"))).toHaveLength(3)
  },
  { spans: true }
)

for (const option of ["operation", "describe"]) {
  test(`a function for ${option} that gives no text is logged, and the description stands in`, function* (service) {
    const { capture, lines } = logs()
    const options = { description: "report", timeout: 100, [option]: () => ({ secret: "hunter2" }) }
    const waiting = yield* caller(capture(service.run(Effect.never, options)))
    expect(yield* service.list()).toMatchObject([{ description: "report", operation: "report" }])
    yield* TestClock.adjust(100)
    expect((yield* waiting.error).reason).toBe("Deadline")
    expect(lines).toEqual([expect.stringContaining(`The result of ${option} is an object, but must be a string`)])
  })
}

test("a description that is known later is the one in lists, filters and errors", function* (service) {
  let known: string | undefined = undefined
  const waiting = yield* caller(service.run(Effect.never, { description: "GET /reset/abc", describe: () => known }))
  expect(yield* service.count({ description: "abc" })).toMatchObject({ running: 1 })
  known = "GET /reset/<redacted>"
  expect(yield* service.count({ description: "abc" })).toMatchObject({ running: 0 })
  expect(yield* service.cancelWhere({ description: "<redacted>" })).toBe(1)
  expect((yield* waiting.error).message).toContain(known)
})
