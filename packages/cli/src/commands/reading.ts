import * as Effect from "effect/Effect"
import { type Backend, makeBackend } from "../Backend.js"
import type { Failure } from "../Failure.js"
import { connection, type ConnectionFlags } from "../input/connection.js"
import { switchFlag } from "../input/flags.js"
import { deliver, type Json, type Report } from "../output/report.js"
import { watch } from "../output/watch.js"

export const readingFlags = { watch: switchFlag("watch", "Asks again every second") }

/** The handler of a command that only reads. */
export const reading =
  <Flags extends { readonly watch: boolean }>(
    ask: (backend: Backend, flags: Flags) => Effect.Effect<Report, Failure>
  ) =>
  (flags: Flags): Effect.Effect<void, Failure, ConnectionFlags | Json> =>
    Effect.gen(function* () {
      const backend = makeBackend(yield* connection)
      const report = Effect.suspend(() => ask(backend, flags))
      yield* flags.watch ? watch(backend.url, report) : Effect.flatMap(report, deliver)
    })
