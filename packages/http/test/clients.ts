import { type LayerOptions } from "@effect-inflight/core"
import { TrackedClient } from "@effect-inflight/http"
import { HttpClient } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Effect, Fiber, Layer, Logger } from "effect"
import { createServer } from "node:http"
import { eventually, listen, test, testClock, transports } from "./harness.js"

/** Runs the same tests over each transport. */
export const overEachTransport = (
  tests: (
    test: (title: string, body: (service) => Generator<any, void, any>, options?: LayerOptions) => void,
    name: string
  ) => void
) =>
  describe.each(Object.keys(transports))("over %s", (name) =>
    tests((title, body, options) => test(title, body, { ...options, transport: transports[name] }), name)
  )

/** Wraps the client that the effect finds in the context. */
export const beneath = (wrap) => Effect.updateService(HttpClient.HttpClient, wrap)

/** The client that `TrackedClient.layer` provides. */
export const layered = (options?: TrackedClient.Options) =>
  Effect.provide(HttpClient.HttpClient, TrackedClient.layer(options))

/** A layer that wraps the client beneath it. */
export const wrapping = (wrap) => Layer.effect(HttpClient.HttpClient, Effect.map(HttpClient.HttpClient, wrap))

/** The reason of an `HttpClientError`, which Effect 3 has as a word and Effect 4 as a tagged error. */
export const reasonOf = (error) => error.reason._tag?.replace(/Error$/, "") ?? error.reason

/** Runs a request under a clock that the test moves, so that a deadline falls when the server has done its part. */
export const onTestClock = (effect) =>
  Effect.gen(function* () {
    const clock = yield* testClock
    const fiber = yield* Effect.fork(Effect.withClock(Effect.exit(effect), clock))
    const result = Effect.flatten(Fiber.join(fiber))
    const adjust = (millis: number) => clock.adjust(millis)
    return { adjust, result, errorAfter: (millis: number) => Effect.zipRight(adjust(millis), Effect.flip(result)) }
  })

/** The URL of a port that a server of ours has just left. */
export const closedPort = Effect.scoped(Effect.suspend(() => listen(createServer())))

/** Waits until the one running call has this description. */
export const listed = (service, description: string) =>
  eventually(() => expect(Effect.runSync(service.list())).toMatchObject([{ description }]))

/** Drains without the log line that a drain writes. */
export const drain = (service, grace) => Effect.provide(service.drain(grace), Logger.remove(Logger.defaultLogger))

/** Collects the spans that an effect opens. */
export const recordingSpans = (spans: Array<any>) => (effect) =>
  Effect.flatMap(Effect.tracer, (tracer: any) => {
    const span = (...args) => spans[spans.push(tracer.span(...args)) - 1]
    return Effect.withTracer(effect, Object.create(tracer, { span: { value: span } }))
  })
