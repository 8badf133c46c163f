/**
 * The fiber that runs a call's work. It is no child of the caller's, so the caller can leave while it is still stopping.
 */
import * as Effect from "effect/Effect"
import * as Ref from "effect/Ref"
import { defectsOf } from "../effect/cause.js"
import * as Environment from "../effect/environment.js"
import { hasChildren, yieldNow } from "../effect/fiber.js"
import { annotationsOf, logDefect } from "../observe/logs.js"
import { isDeep, shallow } from "../stack.js"
import { type Call, type Running, withWorker, Worker } from "../state/call.js"
import { enter, places, placesOf } from "../state/place.js"
import { findRunning, type Registry, replace } from "../state/registry.js"
import { finish } from "../state/settle.js"
import { type Result, Success } from "../state/verdict.js"
import { letInterruptionsArrive } from "../time.js"
import { announce } from "./announce.js"
import type { Engine } from "./engine.js"

export type Work = Effect.Effect<unknown, unknown>

const environmentOfWork = ({ registry, settings }: Engine, { call, labels }: Running): Environment.Environment => {
  const outer = placesOf(call.environment)
  const annotated = settings.annotateLogs
  let environment = Environment.marked(
    call.environment,
    places,
    enter(outer, { registry, id: call.id, role: "work", annotated })
  )
  if (call.span) environment = Environment.withSpan(environment, call.span)
  if (call.openSpans) environment = Environment.withTracer(environment, call.openSpans.tracer)
  return annotated ? Environment.annotated(environment, annotationsOf(call, labels)) : environment
}

/**
 * The result settles the call from inside its fiber, before that winds down and interrupts the fibers that the work
 * forked. Started work ends its fiber with its own exit, so that Effect logs a crash as it does for any fork.
 */
const conclude = (engine: Engine, call: Call, { fiber }: Worker, result: Result): Work =>
  Effect.flatMap(
    Ref.modify(engine.registry, (it) => finish(it, call.id, result, !hasChildren(fiber))),
    (change) => {
      announce(engine, change)
      if (result._tag === "Success") return Effect.void
      if (change.settled.length > 0) return call.plan.kind === "start" ? Effect.failCause(result.cause) : Effect.void
      const defects = defectsOf(result.cause)
      return defects ? logDefect(call, "The work of a settled call died", defects) : Effect.void
    }
  )

/**
 * Puts the running fiber in the registry and runs the work in it, unless the call has settled already. Only the work
 * itself can be interrupted.
 */
const perform = (engine: Engine, call: Call, worker: Worker, work: Work): Work => {
  const begin = (it: Registry): [boolean, Registry] => {
    const entry = findRunning(it, call.id)
    return entry === undefined ? [false, it] : [true, replace(it, entry, withWorker(entry, worker))]
  }
  return Effect.flatMap(Ref.modify(engine.registry, begin), (begun) =>
    begun
      ? Effect.matchCauseEffect(Effect.interruptible(work), {
          onSuccess: (value) => conclude(engine, call, worker, new Success(value)),
          onFailure: (cause) => conclude(engine, call, worker, { _tag: "Failure", cause })
        })
      : Effect.void
  )
}

export const launch = (engine: Engine, entry: Running, work: Work): void => {
  // A child that inherits a spent deadline waits, unstarted, for the timeout that is about to end its parent. Refusing
  // it would make the parent fail instead of time out, and a retry of it would spin and starve that timeout.
  const wait =
    entry.deadline <= entry.call.startedAt
      ? Effect.andThen(entry.call.settled.next(), letInterruptionsArrive(Effect.succeed(false)))
      : isDeep() && yieldNow
  shallow(() =>
    Environment.forkWorker(environmentOfWork(engine, entry), (fiber, inherited) => {
      const body = perform(engine, entry.call, new Worker(fiber, inherited), work)
      return wait ? Effect.andThen(wait, body) : body
    })
  )
}
