// Metrics scraped in Prometheus format, and a span for each call, through @effect/opentelemetry.
import { TransactionService } from "@effect-inflight/core"
import * as NodeSdk from "@effect/opentelemetry/NodeSdk"
import { PrometheusExporter } from "@opentelemetry/exporter-prometheus"
import { InMemorySpanExporter, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-base"
import { Console, Effect, Layer } from "effect"
import { createServer } from "node:http"
import { listen } from "../listen.js"

const metrics = new PrometheusExporter({ preventServerStart: true, withoutScopeInfo: true })
// In production this is an OTLP exporter, behind a BatchSpanProcessor.
const spans = new InMemorySpanExporter()

const telemetry = NodeSdk.layer(() => ({
  resource: { serviceName: "shop" },
  metricReader: metrics,
  spanProcessor: new SimpleSpanProcessor(spans)
}))

const program = Effect.gen(function* () {
  const url = yield* listen(createServer((request, response) => metrics.getMetricsRequestHandler(request, response)))

  yield* TransactionService.run(Effect.never, { description: "charge the card", timeout: "50 millis" }).pipe(
    Effect.ignore,
    TransactionService.run({ description: "check out", labels: { user: "42" } })
  )
  // The limit refuses the second.
  yield* Effect.repeatN(TransactionService.start(Effect.never, { operation: "export" }), 1)

  const scraped = yield* Effect.promise(async () => (await fetch(`${url}/metrics`)).text())
  for (const line of scraped.split("\n")) {
    if (line.startsWith("inflight_") && !/_bucket|_sum/.test(line)) yield* Console.log(line)
  }
  for (const { attributes, name } of spans.getFinishedSpans()) {
    yield* Console.log(`span "${name}": ${String(attributes["inflight.outcome"])}`)
  }
})

const calls = TransactionService.layer({
  spans: true,
  metricsByOperation: true,
  limits: [{ name: "exports", max: 1, filter: { operation: "export" } }]
})

await program.pipe(Effect.scoped, Effect.provide(Layer.provideMerge(calls, telemetry)), Effect.runPromise)
