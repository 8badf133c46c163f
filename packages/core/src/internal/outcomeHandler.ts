import * as Effect from "effect/Effect"
import * as HashMap from "effect/HashMap"
import * as Ref from "effect/Ref"
import type { Settlement } from "./call.js"
import { isFault } from "./effect/cause.js"
import { fork } from "./effect/environment.js"
import { withCaller } from "./effect/fiber.js"
import { enter } from "./enclosing.js"
import type { Engine } from "./engine.js"
import { pauseAfterRefusal } from "./limiting.js"
import { logDefect } from "./observe/logs.js"

/** Runs `onOutcome` in a fiber of its own, which is in the registry until it ends. */
export const startHandler = (engine: Engine, settlement: Settlement): void => {
  const { call, madeIn, worker } = settlement.entry
  const { environment, id, plan } = call
  const handle = Effect.flatMap(
    pauseAfterRefusal(settlement),
    () => plan.onOutcome?.(settlement.outcome()) ?? Effect.void
  )
  const body = withCaller((fiber) =>
    Effect.flatMap(
      Ref.updateAndGet(engine.registry, (it) => ({
        ...it,
        handlers: HashMap.modify(it.handlers, id, (handler) => ({ ...handler, fiber }))
      })),
      // A closed service refuses every call, so a handler that starts its work again would spin for ever.
      ({ phase }) => (phase === "Closed" && madeIn?.role === "handler" && worker === undefined ? Effect.void : handle)
    )
  )
  const leave = Ref.update(engine.registry, (it) => ({ ...it, handlers: HashMap.remove(it.handlers, id) }))
  fork(
    enter(environment, { engine, id, role: "handler" }),
    Effect.flatMap(Effect.exit(Effect.interruptible(body)), (exit) =>
      Effect.flatMap(leave, () => {
        engine.progress.wake()
        const failed = exit._tag === "Failure" && isFault(exit.cause)
        return failed ? logDefect(call, "An onOutcome handler failed", exit.cause) : Effect.void
      })
    ),
    false
  )
}
