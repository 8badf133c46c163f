import { Durations, Filter, Transaction, TransactionService } from "@effect-inflight/core"
import { describe, expect, it } from "@effect/vitest"
import { ConfigProvider, Duration, Effect, Option, Stream } from "effect"
import { major } from "../../../support/major.js"
import { illegalArgument, logs, test } from "./harness.js"

const badDurations: Array<[any, string]> = [
  [-1, "-1"],
  [NaN, "NaN"],
  [-1n, "-1"],
  ["-5 seconds", '"-5 seconds"'],
  ["soon", '"soon"'],
  ["30", '"30"'],
  [[-1, 0], "[-1, 0]"],
  [[0, NaN], "[0, NaN]"],
  // `{ seconds: 5 }` is a duration on Effect 4.
  [major === 3 ? { seconds: 5 } : { seconds: -5 }, "an object"],
  [{ second: 5 }, "an object"],
  [{}, "an object"],
  [new Date(5), "an object"],
  [-Infinity, "-Infinity"]
]

describe("bad input is a defect that names the option, the value and what is allowed", () => {
  test("a call's options; no work starts and no id is used", function* (service) {
    const work = Effect.die("the work ran")
    for (const option of ["timeout", "budget", "idleTimeout", "cleanupGrace"]) {
      for (const [value, shown] of badDurations) {
        const options = { [option]: value }
        for (const call of [
          service.run(work, options),
          service.start(work, options),
          Stream.runDrain(service.stream(work, options))
        ]) {
          expect(yield* illegalArgument(call)).toContain(`${option} is ${shown}, but must be zero or more`)
        }
      }
    }
    const refusal = (options) => illegalArgument(service.run(work, options))
    expect(yield* refusal({ labels: { user: 42 } })).toBe('labels["user"] is 42, but must be a string')
    expect(yield* refusal({ description: { token: "secret" } })).toBe("description is an object, but must be a string")
    expect(yield* refusal({ signal: new AbortController() })).toBe("signal is an object, but must be an AbortSignal")
    expect(Option.getOrThrow(yield* service.run(Transaction.current)).id).toBe(1)
  })

  test("a layer's options", function* () {
    const refusal = (options) => illegalArgument(Effect.scoped(TransactionService.make(options)))
    for (const option of ["timeout", "cleanupGrace", "shutdownGrace", "stopTimeout"]) {
      for (const [value, shown] of badDurations)
        expect(yield* refusal({ [option]: value })).toContain(`${option} is ${shown}`)
    }
    for (const maxInFlight of [0, -1, 0.5, 1.5, NaN]) {
      expect(yield* refusal({ maxInFlight })).toBe(
        `maxInFlight is ${maxInFlight}, but must be a whole number, 1 or more`
      )
    }
    expect(yield* illegalArgument(Durations.validate("replyTimeout", -1))).toContain("replyTimeout is -1")
  })

  test("a cancel or drain; nothing is cancelled and admission stays open", function* (service) {
    yield* service.start(Effect.never, { labels: { user: "1" } })
    const filters: Array<[any, string]> = [
      [{}, "names nothing"],
      [undefined, "filter is undefined"],
      [{ labels: {} }, "names nothing"],
      [{ description: "" }, "names nothing"],
      [{ description: undefined, parentId: undefined }, "names nothing"],
      [{ label: { user: "1" } }, '"label", but must be one of labels, description, olderThan, parentId'],
      [{ labels: { user: "1" }, user: "2" }, '"user"'],
      [{ labels: { user: "1", team: undefined } }, 'filter.labels["team"] is undefined'],
      [{ labels: new Map([["user", "2"]]), olderThan: 0 }, "filter.labels is an object"],
      [{ olderThan: -1 }, "filter.olderThan is -1"],
      [{ parentId: NaN }, "filter.parentId is NaN"]
    ]
    for (const [filter, message] of filters) {
      expect(yield* illegalArgument(service.cancelWhere(filter))).toContain(message)
      expect(yield* illegalArgument(Filter.validateForCancel(filter))).toContain(message)
    }
    expect(yield* illegalArgument(Filter.validate({ label: {} } as any))).toContain('"label"')
    expect(yield* illegalArgument(service.cancelAll({ reason: "Shutdown" as any }))).toContain('reason is "Shutdown"')
    expect(yield* illegalArgument(service.drain(-1))).toContain("grace is -1")
    expect(yield* illegalArgument(service.list({}, { limit: -1 }))).toContain("limit is -1")
    expect([yield* service.isDraining, yield* service.cancelAll()]).toEqual([false, 1])
  })
})

describe("layerConfig", () => {
  const under = (variables: Record<string, string>, prefix?: string) => (effect) =>
    effect.pipe(
      Effect.provide(TransactionService.layerConfig(prefix)),
      Effect.withConfigProvider(ConfigProvider.fromMap(new Map(Object.entries(variables)), { pathDelim: "_" }))
    )
  const remaining = Effect.map(TransactionService.run(Transaction.remaining), Duration.toMillis)

  it.effect("reads the timeout as people type it; empty and zero mean none", () =>
    Effect.gen(function* () {
      expect(yield* under({ INFLIGHT_TIMEOUT: ' "1m30s"\r' })(remaining)).toBe(90_000)
      expect(yield* under({ APP_TIMEOUT: "5s", INFLIGHT_TIMEOUT: "1s" }, "APP")(remaining)).toBe(5000)
      for (const text of ["", " ", '""', "0", "0s", "infinity"]) {
        expect(
          yield* under({ INFLIGHT_TIMEOUT: text, INFLIGHT_MAX_IN_FLIGHT: "", INFLIGHT_SPANS: "" })(remaining)
        ).toBe(Infinity)
      }
    })
  )

  it.effect("reads maxInFlight and spans", () =>
    Effect.gen(function* () {
      const second = Effect.zipRight(TransactionService.start(Effect.never), Effect.flip(remaining))
      expect((yield* under({ INFLIGHT_MAX_IN_FLIGHT: " 1 " })(second)).reason).toBe("Overloaded")
      expect((yield* under({ INFLIGHT_SPANS: "True" })(TransactionService.run(Effect.currentSpan))).name).toBe(
        "transaction"
      )
    })
  )

  it.effect.each(["10,000", "10_000", "none", "off"])("reads %s as a large or absent maxInFlight", (text) =>
    Effect.gen(function* () {
      const many = Effect.replicateEffect(TransactionService.start(Effect.never), 11)
      const stats = yield* under({ INFLIGHT_MAX_IN_FLIGHT: text })(Effect.zipRight(many, TransactionService.stats))
      expect(stats).toMatchObject({ running: 11, cancelled: 0 })
    })
  )

  it.effect("reads annotateLogs and openSpans", () =>
    Effect.gen(function* () {
      const { capture, lines } = logs()
      const call = capture(TransactionService.run(Effect.zipRight(Effect.log("line"), Transaction.current)))
      const seen = yield* under({ INFLIGHT_ANNOTATE_LOGS: "on", INFLIGHT_OPEN_SPANS: "1" })(call)
      expect([seen.value.openSpans, lines]).toEqual([[], [expect.stringContaining("transactionId=1")]])
    })
  )

  it.effect("turns timings off", () =>
    Effect.gen(function* () {
      const rows = Effect.andThen(TransactionService.run(Effect.void), TransactionService.timings("minute"))
      expect(yield* under({})(rows)).toHaveLength(1)
      expect(yield* under({ INFLIGHT_TIMINGS: "off" })(rows)).toEqual([])
    })
  )

  it.effect.each([
    ["TIMEOUT", "30", "needs a unit"],
    ["CLEANUP_GRACE", "-5s", "is negative"],
    ["SHUTDOWN_GRACE", "soon", "is not a duration"],
    ["STOP_TIMEOUT", "1,5s", "is not a duration"],
    ["MAX_IN_FLIGHT", "0", "must be a whole number"],
    ["MAX_IN_FLIGHT", "1,5", "must be a whole number"],
    ["SPANS", "maybe", "must be true or false"],
    ["METRICS_BY_OPERATION", "maybe", "must be true or false"]
  ])("refuses %s", ([name, text, why]) =>
    Effect.gen(function* () {
      const error = yield* Effect.flip(under({ [`INFLIGHT_${name}`]: text })(remaining))
      expect(String(error)).toContain(`INFLIGHT_${name}: "${text}" ${why}`)
    })
  )
})
