/**
 * The caller's side of a call: entering it, waiting for it, and leaving it.
 */
import * as Effect from "effect/Effect"
import { constVoid } from "effect/Function"
import type { CallOptions } from "../Options.js"
import { Outcome } from "../Outcome.js"
import { type Call, cancelled, type Verdict } from "./call.js"
import * as Fibers from "./fiber.js"
import type { Lifecycle } from "./lifecycle.js"
import { type Kind, readCallOptions } from "./settings.js"
import { makeSpan } from "./spans.js"

type Untyped = Effect.Effect<unknown, unknown>

type Restore = <A, E>(effect: Effect.Effect<A, E>) => Effect.Effect<A, E>

const callerLeft = cancelled("CallerLeft")

/** Opens a call and hands it to `use` in one uninterruptible region, so that no call is left without an owner. */
export const enter = <A, E>(
  lifecycle: Lifecycle,
  kind: Kind,
  work: Untyped,
  options: CallOptions = {},
  use: (call: Call, restore: Restore) => Effect.Effect<A, E>
): Effect.Effect<A, E> =>
  Fibers.withCaller((caller, interruptible) => {
    const plan = readCallOptions(options, kind, interruptible, lifecycle.settings)
    return Effect.uninterruptibleMask((restore) =>
      lifecycle.settings.spans
        ? Effect.flatMap(makeSpan(plan), (span) => use(lifecycle.open(caller, work, plan, span), restore))
        : use(lifecycle.open(caller, work, plan), restore)
    )
  })

/** Waits for the work of a settled call to end, until `cleanupGrace` after its outcome at most. */
const cleanup = (lifecycle: Lifecycle, call: Call): Effect.Effect<void> =>
  Effect.suspend(() => {
    const { fiber } = call
    if (fiber === undefined || call.state === "ended") return Effect.void
    return lifecycle.alarms.waitAtMost(call.clock, call.settledAt + call.plan.cleanupGrace - call.now(), (done) => {
      Fibers.onEnd(fiber, done)
      return constVoid
    })
  })

const result = (call: Call): Untyped => {
  const verdict = call.verdict as Verdict
  if (verdict._tag === "TimedOut" || verdict._tag === "Cancelled") return Outcome.toExit(call.outcome)
  const own = verdict._tag === "Success" ? Effect.succeed(verdict.value) : Effect.failCause(verdict.cause)
  const changes = call.fiber && call.initialRefs && Fibers.changesOf(call.fiber, call.initialRefs)
  return changes === undefined ? own : Effect.zipRight(changes, own)
}

/** What the caller of a settled call gets, once its work has ended or its grace has. */
export const deliver = (lifecycle: Lifecycle, call: Call): Untyped =>
  call.state === "ended" ? result(call) : Effect.flatMap(cleanup(lifecycle, call), () => result(call))

/** The caller no longer wants the result. It still waits for the cleanup. */
export const leave = (lifecycle: Lifecycle, call: Call): Effect.Effect<void> =>
  Effect.suspend(() => {
    lifecycle.settle([call], callerLeft)
    return cleanup(lifecycle, call)
  })

export const run = (lifecycle: Lifecycle, work: Untyped, options?: CallOptions): Untyped =>
  enter(lifecycle, "run", work, options, (call, restore) =>
    Effect.matchCauseEffect(restore(call.settled), {
      onSuccess: () => deliver(lifecycle, call),
      onFailure: (interruption) => Effect.zipRight(leave(lifecycle, call), Effect.failCause(interruption))
    })
  )
