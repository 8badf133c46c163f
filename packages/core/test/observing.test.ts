import { Transaction, TransactionService } from "@effect-inflight/core"
import { describe, expect } from "@effect/vitest"
import { Chunk, Duration, Effect, Metric, Option, Scope, Stream, TestClock } from "effect"
import { major } from "../../../support/major.js"
import { caller, idle, nameOf, slowToStop, test } from "./harness.js"

const label = (event) =>
  event._tag === "Started"
    ? `${event.transaction.id} Started`
    : `${event.outcome.transaction.id} ${nameOf(event.outcome)}`
const labels = (events) => Effect.map(Stream.runCollect(events), (all) => Chunk.toArray(all).map(label))

describe("events", () => {
  test("give each subscriber the start and outcome of every later call, refused ones too", function* (service) {
    yield* service.run(Effect.void)
    const subscribers = [yield* service.events, yield* TransactionService.events]
    yield* service.run(Effect.void)
    yield* service.start(Effect.void, { timeout: Duration.zero })
    for (const events of subscribers) {
      expect(yield* labels(Stream.take(events, 4))).toEqual([
        "2 Started",
        "2 Success",
        "3 Started",
        "3 TimedOut:Deadline"
      ])
    }
  })

  test("a slow subscriber loses its oldest and holds nobody up", function* (service) {
    const events = yield* Effect.scoped(Effect.tap(service.events, Effect.repeatN(service.run(Effect.void), 4999)))
    const kept = yield* labels(events)
    expect([kept.length, kept[0], kept.at(-1)]).toEqual([4096, "2953 Started", "5000 Success"])
  })

  test("end when the service closes, after the outcomes of its last calls", function* () {
    const scope = yield* Effect.scope
    const events = yield* Effect.provide(
      Effect.tap(
        Effect.provideService(TransactionService.events, Scope.Scope, scope),
        TransactionService.start(Effect.never)
      ),
      TransactionService.layer()
    )
    expect(yield* labels(events)).toEqual(["1 Started", "1 Cancelled:Shutdown"])
  })
})

describe("recent", () => {
  test("holds the last 100 timeouts and cancellations in order, without requests or details", function* (service) {
    expect(yield* TransactionService.recent).toEqual([])
    for (let n = 0; n < 130; n++) yield* service.start(Effect.never, { request: "secret" })
    yield* service.cancelAll({ details: "secret" })
    yield* service.start(Effect.never, { timeout: 250 })
    yield* service.start(Effect.void)
    yield* TestClock.adjust(1000)
    const recent = yield* service.recent
    expect(recent.map(({ transaction }) => transaction.id)).toEqual(Array.from({ length: 100 }, (_, n) => n + 32))
    expect(recent[99]).toMatchObject({
      _tag: "TimedOut",
      reason: "Deadline",
      transaction: { elapsed: Duration.millis(250) }
    })
    expect(JSON.stringify(recent)).not.toContain("secret")
  })
})

describe("metrics", () => {
  const read = Effect.map(Metric.snapshot, (pairs) =>
    Object.fromEntries(
      pairs.map(({ attributes = {}, id, metricKey, metricState, state = metricState }: any) => {
        const tags = metricKey?.tags.map((tag) => [tag.key, tag.value]) ?? Object.entries(attributes)
        return [
          [id ?? metricKey.name, ...tags.map((tag) => tag.join("=")).sort()].join(" "),
          state.sum ?? state.value ?? state.count
        ]
      })
    )
  )

  /** Gives an effect that reads how the series with this prefix have changed since. */
  const watch = (prefix: string) =>
    Effect.map(read, (before) =>
      Effect.map(read, (now) =>
        Object.fromEntries(
          Object.entries(now)
            .map(([key, value]) => [key, value - (before[key] ?? 0)])
            .filter(([key, value]) => String(key).startsWith(prefix) && value !== 0)
        )
      )
    )

  test("count calls by outcome, and carry no description or label", function* (service) {
    const change = yield* watch("inflight")
    const options = { description: "secret", operation: "load", labels: { user: "42" } }
    yield* service.start(Effect.sleep(250), options)
    yield* service.start(Effect.fail("no"), options)
    yield* service.start(slowToStop(1000), { ...options, timeout: 500 })
    yield* service.start(Effect.never, options)
    yield* TestClock.adjust(1000)
    expect(yield* change).toMatchObject({ inflight_running: 1, inflight_stopping: 1 })
    yield* service.cancelAll()
    yield* TestClock.adjust(500)
    expect(yield* change).toEqual({
      "inflight_calls_total outcome=success": 1,
      "inflight_calls_total outcome=failure": 1,
      "inflight_calls_total outcome=timeout": 1,
      "inflight_calls_total outcome=cancelled": 1,
      "inflight_duration_seconds outcome=success": 0.25,
      "inflight_duration_seconds outcome=timeout": 0.5,
      "inflight_duration_seconds outcome=cancelled": 1,
      "inflight_stopped_total reason=Deadline": 1,
      "inflight_stopped_total reason=Requested": 1
    })
  })

  test(
    "count each refusal under what refused it, with one series for all added limits",
    function* (service) {
      const [refused, stopped] = [yield* watch("inflight_refused"), yield* watch("inflight_stopped")]
      yield* service.addLimit({ name: "ticket 4711", max: 0, filter: { labels: { tenant: "acme" } } }, "1 minute")
      yield* service.start(Effect.void, { labels: { tenant: "acme" } })
      yield* caller(service.run(Transaction.setLabels({ tenant: "acme" })))
      yield* service.start(Effect.void, { timeout: Duration.zero })
      for (const operation of ["export", "export", "load", "load"]) yield* service.start(Effect.never, { operation })
      yield* idle
      yield* service.drain(0)
      yield* service.start(Effect.void)
      expect(yield* refused).toEqual({
        "inflight_refused_total limit=added": 2,
        "inflight_refused_total limit=exports": 1,
        "inflight_refused_total limit=maxInFlight": 1,
        "inflight_refused_total limit=drain": 1
      })
      expect(yield* stopped).toEqual({
        "inflight_stopped_total reason=Deadline": 1,
        "inflight_stopped_total reason=Overloaded": 4,
        "inflight_stopped_total reason=Shutdown": 3
      })
    },
    { maxInFlight: 2, limits: [{ name: "exports", max: 1, filter: { operation: "export" } }] }
  )

  test(
    "with metricsByOperation time the first 200 explicit operations apart, and the rest together",
    function* (service) {
      const change = yield* watch("inflight_operation")
      yield* service.start(Effect.sleep(1000), { description: "load user 42" })
      yield* service.start(Effect.sleep(1000), { operation: "GET /wp-admin", guessed: () => true })
      for (let n = 0; n < 203; n++) yield* service.start(Effect.sleep(1000), { operation: `op ${n}` })
      yield* service.start(Effect.never, { operation: "op 7", timeout: 2000 })
      yield* TestClock.adjust(2000)
      const series = yield* change
      expect(Object.keys(series)).toHaveLength(202)
      expect(series).toMatchObject({
        "inflight_operation_duration_seconds operation=op 7 outcome=success": 1,
        "inflight_operation_duration_seconds operation=op 7 outcome=timeout": 2,
        "inflight_operation_duration_seconds operation=(other) outcome=success": 5
      })
    },
    { metricsByOperation: true, timings: false }
  )

  test("carry the tags that the caller gave its metrics", function* (service) {
    const tagged =
      major === 3
        ? Effect.tagMetrics("tenant", "a")
        : Effect.provideService((Metric as any).CurrentMetricAttributes, { tenant: "a" })
    yield* tagged(service.start(Effect.never))
    expect(yield* read).toMatchObject({ "inflight_running tenant=a": 1 })
    yield* service.cancelAll()
    expect(yield* read).toMatchObject({
      "inflight_running tenant=a": 0,
      "inflight_stopping tenant=a": 0,
      "inflight_calls_total outcome=cancelled tenant=a": 1
    })
  })
})

describe("spans", () => {
  test("are off by default", function* (service) {
    expect(yield* service.run(Effect.option(Effect.currentSpan))).toEqual(Option.none())
  })

  test(
    "lie under the caller's span and end with the outcome",
    function* (service) {
      let span
      const work = Effect.zipRight(
        Effect.map(Effect.currentSpan, (current) => (span = current)),
        slowToStop(500)
      )
      yield* caller(
        Effect.withSpan(
          service.run(work, { description: "load", labels: { user: "42" }, request: "secret", timeout: 100 }),
          "outer"
        )
      )
      yield* TestClock.adjust(600)
      expect([span.name, Option.getOrThrow<any>(span.parent).name]).toEqual(["load", "outer"])
      expect(span.status).toMatchObject({ endTime: 100_000_000n, exit: { _tag: "Failure" } })
      expect(Object.fromEntries(span.attributes)).toEqual({
        "inflight.id": 1,
        "inflight.outcome": "TimedOut",
        "inflight.reason": "Deadline",
        "inflight.label.user": "42"
      })
    },
    { spans: true }
  )
})
