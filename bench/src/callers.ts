import type { Service } from "@effect-inflight/core"
import { Effect } from "effect"

/** Starts callers whose calls never end by themselves. `released` waits until the last of them has resumed. */
export const startCallers = (
  service: Service,
  count: number,
  labels?: Record<string, string>
): Effect.Effect<{ readonly released: Effect.Effect<void> }> =>
  Effect.gen(function* () {
    const all = yield* Effect.makeLatch()
    let waiting = count
    const caller = Effect.catchAll(service.run(Effect.never, { timeout: "1 hour", labels }), () =>
      --waiting === 0 ? all.open : Effect.void
    )
    const expected = (yield* service.stats).running + count
    yield* Effect.replicateEffect(Effect.forkDaemon(caller), count, { discard: true })
    while ((yield* service.stats).running < expected) yield* Effect.sleep(1)
    return { released: all.await }
  })
