import { TransactionService } from "@effect-inflight/core"
import { expect } from "@effect/vitest"
import { Chunk, Effect, Stream } from "effect"
import { getEventListeners } from "node:events"
import { idle, recorder, test } from "./harness.js"

test("each call keeps the options that it was given, though the object changes", function* (service) {
  const [seen, signals] = [[], []] as [Array<unknown>, Array<AbortSignal>]
  const options: any = { labels: {} }
  for (const name of ["a", "b", "c"]) {
    options.description = options.request = options.labels.name = name
    signals.push((options.signal = new AbortController().signal))
    options.onOutcome = ({ transaction: { description, labels, request } }) =>
      Effect.sync(() => seen.push([name, description, request, labels.name].join("")))
    yield* service.start(Effect.never, options)
  }
  yield* service.cancelAll()
  yield* idle
  expect(seen).toEqual(["aaaa", "bbbb", "cccc"])
  expect(signals.flatMap((signal) => getEventListeners(signal, "abort"))).toEqual([])
})

test("run, start and stream of a yielded service work in a pipe", function* () {
  const [service, { options, outcomes }] = [yield* TransactionService, recorder()]
  const named = (description: string) => ({ ...options, description })
  expect(yield* Effect.succeed(1).pipe(service.run(named("run")))).toBe(1)
  expect(yield* (yield* Effect.succeed(2).pipe(service.start(named("start")))).join).toBe(2)
  expect(Chunk.toArray(yield* Stream.make(3).pipe(service.stream(named("stream")), Stream.runCollect))).toEqual([3])
  expect(yield* Effect.succeed(4).pipe(service.run())).toBe(4)
  expect(outcomes.map(({ transaction }) => transaction.description)).toEqual(["run", "start", "stream"])
})
