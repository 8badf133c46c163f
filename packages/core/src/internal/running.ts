/**
 * A call from its start to its outcome. Its caller admits it, forks its work and its timers, and then only waits.
 * Whatever settles it (the work, a timer, a cancel) goes through `stopping.ts`, which wakes the caller.
 *
 * The work and the timers are root fibers that the call owns. So they do not depend on what becomes of the caller's
 * children, and the caller can leave while the work is still stopping.
 */
import * as Effect from "effect/Effect"
import { constFalse } from "effect/Function"
import * as Ref from "effect/Ref"
import type { Span } from "effect/Tracer"
import type { CallOptions } from "../Options.js"
import { Call, type Running, type Settlement, Worker } from "./call.js"
import { recheckLimitsOf } from "./current.js"
import { defectsOf } from "./effect/cause.js"
import * as Environment from "./effect/environment.js"
import { type AnyFiber, isSynchronous, withCaller, yieldNow } from "./effect/fiber.js"
import { enclosingIn, enter } from "./enclosing.js"
import type { Engine } from "./engine.js"
import { awaitCleanup } from "./grace.js"
import { type Kind, Plan } from "./input/settings.js"
import { pauseAfterRefusal } from "./limiting.js"
import { annotationsOf, logDefect } from "./observe/logs.js"
import { OpenSpans } from "./observe/openSpans.js"
import { recordStart } from "./observe/record.js"
import { makeSpan } from "./observe/spans.js"
import { admit } from "./registry/admit.js"
import { findRunning, type Registry, replace } from "./registry/registry.js"
import { abandon, finish } from "./registry/settle.js"
import { announce, changeRegistry } from "./stopping.js"
import { letInterruptionsArrive } from "./time.js"
import { awaitTimers, type Paused, startTimers } from "./timeouts.js"
import { isStop, type Result, Success } from "./verdict.js"
import { hasChildren } from "./workarounds/privateFields.js"
import { countingDepth, isStackDeep, withBoundedStack } from "./workarounds/stackDepth.js"

export type Work = Effect.Effect<unknown, unknown>

type Restore = <A, E>(effect: Effect.Effect<A, E>) => Effect.Effect<A, E>

export const run = (engine: Engine, work: Work, options?: CallOptions): Work =>
  open(engine, "run", work, options, (call, restore) =>
    Effect.matchCauseEffect(restore(awaitSettlement(call)), {
      // An interruption that comes during the cleanup waits for it, and then goes before the result.
      onSuccess: (settlement) =>
        Effect.flatMap(awaitCleanup(settlement.entry), () => restore(resultOf(engine, settlement))),
      onFailure: (interruption) => Effect.andThen(leave(engine, call), Effect.failCause(interruption))
    })
  )

/** Starts a call and hands it to `use`, in one uninterruptible region, so that no call is left without an owner. */
export const open = <A, E>(
  engine: Engine,
  kind: Kind,
  work: Work,
  options: CallOptions | undefined,
  use: (call: Call, restore: Restore) => Effect.Effect<A, E>,
  paused: Paused = constFalse
): Effect.Effect<A, E> =>
  withCaller((caller, interruptible) => {
    const { maxInFlight, openSpans, spans } = engine.settings
    const plan = new Plan(kind, options ?? {}, interruptible, engine.settings)
    const enclosing = enclosingIn(Environment.environmentOf(caller), engine)
    const register = (span: Span | undefined): Effect.Effect<Call> => {
      const watched = openSpans ? new OpenSpans(Environment.tracerOf(caller), plan.link !== "none") : undefined
      const admission = Ref.modify(engine.registry, (it) =>
        admit(it, new Call(it.nextId, plan, caller, span, watched), enclosing, maxInFlight)
      )
      return Effect.flatMap(admission, ({ entry, refusal }) => {
        recordStart(engine, entry)
        if (refusal) announce(engine, refusal, entry.call)
        else {
          forkWork(engine, entry, work, caller)
          startTimers(engine, entry, paused)
        }
        return Effect.succeed(entry.call)
      })
    }
    const opened = Effect.uninterruptibleMask((restore) =>
      Effect.flatMap(spans ? Effect.flatMap(makeSpan(plan), register) : register(undefined), (it) => use(it, restore))
    )
    // An essential call, such as a response's body, may follow work that is done, which is too late for a refusal.
    return enclosing?.role === "work" && !plan.essential ? Effect.andThen(recheckLimitsOf(enclosing), opened) : opened
  })

const forkWork = (engine: Engine, entry: Running, work: Work, caller: AnyFiber): void => {
  const fork = (before?: Effect.Effect<void>): void =>
    Environment.forkWorker(environmentOfWork(engine, entry), (fiber, inherited) => {
      const body = perform(engine, entry.call, new Worker(fiber, inherited), work)
      return before ? Effect.andThen(before, body) : body
    })
  if (entry.deadline <= entry.call.startedAt) fork(awaitParentsTimeout(entry.call))
  else if (!isStackDeep()) countingDepth(fork)
  // A fiber that yields goes on with an empty stack, but `runSync` cannot wait for that.
  else if (isSynchronous(caller)) withBoundedStack(fork)
  else fork(yieldNow)
}

/**
 * A child that inherits a spent deadline waits, unstarted, for the timeout that is about to end its parent. Refusing it
 * would make the parent fail instead of time out, and a retry of it would spin and starve that timeout.
 */
const awaitParentsTimeout = (call: Call): Effect.Effect<void> =>
  Effect.flatMap(call.changed.next(), () => (call.hasEnded ? Effect.void : letInterruptionsArrive))

const environmentOfWork = (engine: Engine, { call, labels }: Running): Environment.Environment => {
  let environment = enter(call.environment, { engine, id: call.id, role: "work" })
  if (call.span) environment = Environment.withSpan(environment, call.span)
  if (call.openSpans) environment = Environment.withTracer(environment, call.openSpans.tracer)
  return engine.settings.annotateLogs ? Environment.annotated(environment, annotationsOf(call, labels)) : environment
}

/** Puts the work's fiber in the registry and runs the work, unless the call has settled. Only the work is interruptible. */
const perform = (engine: Engine, call: Call, worker: Worker, work: Work): Work => {
  const begin = (it: Registry): [boolean, Registry] => {
    const entry = findRunning(it, call.id)
    return entry === undefined ? [false, it] : [true, replace(it, entry, { ...entry, worker })]
  }
  return Effect.flatMap(Ref.modify(engine.registry, begin), (begun) =>
    begun
      ? Effect.matchCauseEffect(Effect.interruptible(work), {
          onSuccess: (value) => conclude(engine, call, worker.fiber, new Success(value)),
          onFailure: (cause) => conclude(engine, call, worker.fiber, { _tag: "Failure", cause })
        })
      : Effect.void
  )
}

/**
 * The result settles the call from inside its fiber, before that winds down and interrupts the fibers that the work
 * forked. Started work ends its fiber with its own exit, so that Effect logs a crash as it does for any fork.
 */
const conclude = (engine: Engine, call: Call, fiber: AnyFiber, result: Result): Work =>
  Effect.flatMap(
    Ref.modify(engine.registry, (it) => finish(it, call.id, result, hasChildren(fiber))),
    (change) => {
      announce(engine, change, call)
      if (result._tag === "Success") return Effect.void
      if (change.settled.length > 0) return call.plan.kind === "start" ? Effect.failCause(result.cause) : Effect.void
      const defects = defectsOf(result.cause)
      return defects ? logDefect(call, "The work of a settled call died", defects) : Effect.void
    }
  )

export const awaitSettlement = (call: Call): Effect.Effect<Settlement> =>
  Effect.flatMap(
    call.changed.until(() => call.settlement),
    (settlement) => Effect.andThen(awaitTimers(call), pauseAfterRefusal(settlement))
  )

/** What the caller of a settled call gets, once its work has ended or its grace has. */
export const deliver = (engine: Engine, settlement: Settlement): Work =>
  Effect.flatMap(awaitCleanup(settlement.entry), () => resultOf(engine, settlement))

const resultOf = ({ settings }: Engine, settlement: Settlement): Work => {
  const { verdict, worker } = settlement.entry
  if (isStop(verdict)) return Effect.fail((settlement.outcome() as { readonly error: unknown }).error)
  const result = verdict._tag === "Success" ? Effect.succeed(verdict.value) : Effect.failCause(verdict.cause)
  const changes = worker && Environment.changesOf(worker.fiber, worker.inherited, settings.annotateLogs)
  return changes ? Effect.andThen(changes, result) : result
}

/** The caller no longer wants the result. It still waits for the cleanup. */
export const leave = (engine: Engine, call: Call): Effect.Effect<void> =>
  changeRegistry(engine, (registry) => abandon(registry, call.id)).pipe(
    Effect.andThen(awaitSettlement(call)),
    Effect.flatMap(({ entry }) => awaitCleanup(entry))
  )
