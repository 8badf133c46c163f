import { TransactionService } from "@effect-inflight/core"
import { TrackedClient } from "@effect-inflight/http"
import { HttpClientRequest } from "@effect/platform"
import { Effect, Layer, Stream } from "effect"
import { startChild } from "../child.js"
import { expectCount, type Measure } from "../measure.js"
import { transports } from "../../../support/transports.js"

const MIB = 1024 * 1024

export const download: Measure = {
  title: "Peak resident memory of a process that streams a download",
  unit: "MiB",
  contenders: ["256 MiB", "1024 MiB"],
  baseline: "256 MiB",
  rounds: 1,
  prepare: (contender) =>
    Effect.gen(function* () {
      const size = parseInt(contender)
      const { hello: url } = yield* startChild<string>("upstream")
      const context = yield* Layer.build(
        Layer.merge(yield* Effect.fromNullable(transports["fetch"]), TransactionService.layer())
      )
      return TrackedClient.stream(
        HttpClientRequest.get(`${url}/mebibytes/${size}`),
        (response) => response.stream
      ).pipe(
        Stream.map((chunk) => chunk.length),
        Stream.runSum,
        Effect.flatMap((bytes) => expectCount("bytes", bytes, size * MIB)),
        Effect.map(() => process.resourceUsage().maxRSS / 1024),
        Effect.provide(context)
      )
    })
}
