import { create, createFileRegistry } from "@bufbuild/protobuf"
import { FileDescriptorProtoSchema, file_google_protobuf_wrappers } from "@bufbuild/protobuf/wkt"
import { Code, createClient } from "@connectrpc/connect"
import { connectNodeAdapter, createConnectTransport, createGrpcWebTransport } from "@connectrpc/connect-node"
import { Transaction } from "@effect-inflight/core"
import { NetworkService, TrackedServer } from "@effect-inflight/http"
import { HttpServer, HttpServerResponse } from "@effect/platform"
import { describe, expect } from "@effect/vitest"
import { Duration, Effect, Layer, Schema } from "effect"
import { createServer } from "node:http"
import { launch, listen, nodeServer, running, test } from "./harness.js"

// rpc Left(DoubleValue) returns (DoubleValue): the minutes that the server sees left, or -1 without a deadline.
const value = ".google.protobuf.DoubleValue"
const file = create(FileDescriptorProtoSchema, {
  name: "clock.proto",
  package: "test",
  syntax: "proto3",
  dependency: ["google/protobuf/wrappers.proto"],
  service: [{ name: "Clock", method: [{ name: "Left", inputType: value, outputType: value }] }]
})
const Clock: any = createFileRegistry(file, () => file_google_protobuf_wrappers).getService("test.Clock")

describe("with connect-es", () => {
  test("its server reads our deadline", function* () {
    const left = (_, context) => ({ value: Math.round((context.timeoutMs() ?? -60_000) / 60_000) })
    const baseUrl = yield* listen(
      createServer(connectNodeAdapter({ routes: (router) => router.service(Clock, { left }) }))
    )
    const service = yield* NetworkService.make({ name: "clock", baseUrl })
    const minutes = (timeout) => service.call("test.Clock/Left", 0, { response: Schema.Number, timeout })
    expect([yield* minutes("10 minutes"), yield* minutes(0), yield* minutes("30 days")]).toEqual([
      10,
      -1,
      Math.round(2 ** 31 / 60_000)
    ])
  })

  test("we read its client's, over Connect and gRPC-Web", function* () {
    const seen: Array<number> = []
    const app = Effect.map(Transaction.remaining, (left) =>
      HttpServerResponse.unsafeJson(seen.push(Math.round(Duration.toMinutes(left))))
    )
    const baseUrl = yield* launch(Layer.provideMerge(HttpServer.serve(TrackedServer.middleware()(app)), nodeServer()))
    const options = { baseUrl, httpVersion: "1.1", useBinaryFormat: false, nodeOptions: { agent: false } } as const
    const left = (transport, timeoutMs) => (createClient(Clock, transport) as any).left({}, { timeoutMs })
    expect((yield* Effect.promise<any>(() => left(createConnectTransport(options), 600_000))).value).toBe(1)
    // Our handler does not answer in gRPC-Web's framing: only the header matters here.
    yield* Effect.ignore(Effect.tryPromise(() => left(createGrpcWebTransport(options), 1_200_000)))
    expect(seen).toEqual([10, 20])
  })

  test("its client reads our answers by their meaning, so that only a refusal invites a retry", function* (service) {
    const serve = (timeout) =>
      launch(Layer.provideMerge(HttpServer.serve(TrackedServer.middleware({ timeout })(Effect.never)), nodeServer()))
    const codeFrom = (baseUrl, headers?) => {
      const transport = createConnectTransport({ baseUrl, httpVersion: "1.1", nodeOptions: { agent: false } })
      const failure = (createClient(Clock, transport) as any).left({}, { headers }).catch(({ code }) => code)
      return Effect.promise(() => failure)
    }
    const [hasty, patient] = [yield* serve(1), yield* serve(0)]
    expect(yield* codeFrom(hasty)).toBe(Code.DeadlineExceeded)
    expect(yield* codeFrom(patient, { "grpc-timeout": "soon" })).toBe(Code.InvalidArgument)
    const held = codeFrom(patient)
    yield* running(service, 1)
    yield* service.drain(0)
    expect([yield* held, yield* codeFrom(patient)]).toEqual([Code.Canceled, Code.Unavailable])
  })
})
