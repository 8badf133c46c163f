import type { TransactionService } from "@effect-inflight/core"
import { TrackedClient } from "@effect-inflight/http"
import { Console, Effect, Layer, Schedule, type Scope } from "effect"
import { startChild } from "../child.js"
import { expectCount } from "../measure.js"
import { transports } from "../../../support/transports.js"
import { inParallel, Tally } from "./tally.js"

const [CALLS, WORKERS, TIMEOUT] = [50_000, 60, 200]

const routes = ["answer", "stall", "answer", "reset", "answer", "trickle", "cut"]

export const soakHttp: Effect.Effect<void, never, TransactionService | Scope.Scope> = Effect.gen(function* () {
  const upstream = yield* startChild<string>("upstream")
  const tally = new Tally()
  const clients = yield* Effect.forEach(Object.values(transports), (transport) =>
    Effect.flatMap(Layer.build(transport), (context) =>
      Effect.provide(TrackedClient.make({ timeout: TIMEOUT }), context)
    )
  )

  yield* Console.log(
    `${CALLS} HTTP calls on ${clients.length} transports, to a server that stalls, resets and trickles`
  )
  yield* inParallel(CALLS, WORKERS, (n) =>
    tally.watch(
      clients[n % clients.length]?.get(`${upstream.hello}/${routes[n % routes.length]}`) ?? Effect.void,
      TIMEOUT
    )
  ).pipe(TrackedClient.withOptions({ onOutcome: tally.onOutcome }))

  // The pools are still open here. Their idle sockets close by the server's keep-alive limit; a leaked one would not.
  const sockets = upstream.ask<{ readonly open: number; readonly busy: number }>("sockets")
  const { busy, open } = yield* Effect.delay(sockets, 100)
  const idle = yield* Effect.repeat(sockets, {
    until: ({ open }) => open === 0,
    schedule: Schedule.spaced(500),
    times: 30
  }).pipe(Effect.zipRight(sockets))
  yield* tally.report
  yield* Console.log(
    `  open sockets at the end: ${open}, of which busy: ${busy}; after the keep-alive time: ${idle.open}`
  )
  yield* expectCount("busy sockets", busy, 0)
  yield* expectCount("open sockets", idle.open, 0)
})
