import * as Effect from "effect/Effect"
import * as HashMap from "effect/HashMap"
import * as Ref from "effect/Ref"
import { defectsOf, hasFailure } from "../effect/cause.js"
import { fork, marked } from "../effect/environment.js"
import { withCaller } from "../effect/fiber.js"
import { logDefect } from "../observe/logs.js"
import type { Settlement } from "../state/call.js"
import { enter, places, placesOf } from "../state/place.js"
import type { Engine } from "./engine.js"

/** Runs `onOutcome` in a fiber of its own, which is in the registry until it ends. */
export const startHandler = ({ progress, registry }: Engine, settlement: Settlement): void => {
  const { entry } = settlement
  const { call } = entry
  const { environment, id, plan } = call
  const outer = placesOf(environment)
  const madeByHandler = outer.some((place) => place.registry === registry && place.role === "handler")
  const handle = Effect.suspend(() => plan.onOutcome?.(settlement.outcome()) ?? Effect.void)
  const body = withCaller((fiber) =>
    Effect.flatMap(
      Ref.updateAndGet(registry, (it) => ({ ...it, handlers: HashMap.set(it.handlers, id, fiber) })),
      // A closed service refuses every call, so a handler that starts its work again would spin for ever.
      ({ phase }) => (phase === "Closed" && madeByHandler && entry.worker === undefined ? Effect.void : handle)
    )
  )
  const leave = Ref.update(registry, (it) => ({ ...it, handlers: HashMap.remove(it.handlers, id) }))
  fork(
    marked(environment, places, enter(outer, { registry, id, role: "handler" })),
    Effect.flatMap(Effect.exit(Effect.interruptible(body)), (exit) =>
      Effect.flatMap(leave, () => {
        progress.beat()
        const failed = exit._tag === "Failure" && (hasFailure(exit.cause) || defectsOf(exit.cause))
        return failed ? logDefect(call, "An onOutcome handler failed", exit.cause) : Effect.void
      })
    ),
    false
  )
}
