/**
 * The life of a call: admit, register, run, settle, notify, end.
 *
 * 1. A call goes from `running` to `stopping` in `settle` alone, and from there to `ended` in `end` alone.
 * 2. Each step is synchronous, so no fiber sees one half done.
 * 3. `settle` gives all the calls that it reaches their verdicts before any user code runs.
 */
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import type * as Exit from "effect/Exit"
import type * as Runtime from "effect/Runtime"
import type * as Tracer from "effect/Tracer"
import { Alarms } from "./alarms.js"
import { Call, cancelled, currentCall, type Labels, timedOut, type Verdict } from "./call.js"
import { Events } from "./events.js"
import * as Fibers from "./fiber.js"
import { Recent } from "./recent.js"
import type { Registry } from "./registry.js"
import type { Plan, Settings } from "./settings.js"
import { Signals } from "./signals.js"
import { endSpan } from "./spans.js"

/** A run of `onOutcome`. Like a call, it lets in the calls made inside it; unlike one, it is nobody's parent. */
interface Handler {
  state: "handling" | "ended"
  readonly labels: Labels
}

const noLabels: Labels = Object.freeze({})

// Work starts on its caller's stack up to this depth of nesting. Handlers get more room, so that the handler of the
// deepest such call still starts before its caller resumes.
const WORK_DEPTH = 16
const HANDLER_DEPTH = 32

const inherited = timedOut("Inherited")
const parentEnded = cancelled("ParentEnded")

const verdictOfChildren = (verdict: Verdict): Verdict =>
  verdict._tag === "Cancelled" ? verdict : verdict._tag === "TimedOut" ? inherited : parentEnded

const logDefect = (call: Call, message: string, cause: Cause.Cause<unknown>): Effect.Effect<void> =>
  Effect.annotateLogs(Effect.logError(message, cause), { transactionId: call.id, description: call.description })

export class Lifecycle {
  readonly alarms = new Alarms()
  readonly events = new Events()
  readonly recent = new Recent()
  /** The fibers of outcome handlers that have not ended. */
  readonly handlers = new Set<Fibers.AnyFiber>()
  /** Called whenever a call settles or ends, and when a handler ends. */
  readonly watchers = new Set<() => void>()
  draining = false

  private nextId = 1
  /** The innermost call or handler of this service that a fiber runs in. */
  private readonly enclosing = Fibers.makeMarker<Call | Handler>()
  private readonly signals = new Signals((calls, reason) => this.settle(calls, cancelled("Requested", reason)))

  constructor(
    readonly settings: Settings,
    readonly registry: Registry
  ) {}

  /** Makes a call and starts its work. The call may have settled, or ended, by the time this returns. */
  open(caller: Fibers.AnyFiber, work: Effect.Effect<unknown, unknown>, plan: Plan, span?: Tracer.Span): Call {
    const { labels: own, onOutcome, signal } = plan.options
    const marked = Fibers.read(caller, this.enclosing)
    const around = marked?.state === "ended" ? undefined : marked
    const parent = around?.state === "running" && !plan.detached ? around : undefined
    const labels = own === undefined ? (around?.labels ?? noLabels) : { ...around?.labels, ...own }
    const call = new Call(this.nextId++, plan, labels, Fibers.clockOf(caller), parent, this.settings.timeout)
    const runtime = Fibers.capture(caller)
    call.span = span
    if (onOutcome !== undefined) call.runtime = runtime

    const refusal = this.refusal(call, around !== undefined)
    this.registry.add(call)
    this.events.started(call)
    if (refusal !== undefined) {
      this.settle([call], refusal)
      return call
    }

    if (parent !== undefined) (parent.children ??= new Set()).add(call)
    if (signal !== undefined) this.signals.watch(signal, call)
    const ring = (): void => void this.settle([call], timedOut(call.nextLimit))
    call.alarm = this.alarms.set({ clock: call.clock, due: call.due, ring }, call.startedAt)
    // A child that inherits a spent deadline waits, unstarted, for the alarm that is about to end its parent. Refusing it
    // at once would make the parent fail instead of time out, and a retry of it would spin and starve that alarm.
    if (call.deadline <= call.startedAt) return call
    this.launch(call, runtime, span === undefined ? work : Effect.withParentSpan(work, span))
    return call
  }

  /** Gives the verdict to those of the calls that are still running, ends their children, and returns all of them. */
  settle(calls: Iterable<Call>, verdict: Verdict): ReadonlyArray<Call> {
    const reached: Array<Call> = []
    for (const call of calls) if (call.state === "running") this.decide(call, verdict, reached)
    // The array grows as it is walked, which reaches any depth without recursion.
    for (const { children } of reached) {
      if (children !== undefined) for (const child of children) this.decide(child, verdictOfChildren(verdict), reached)
    }
    for (const call of reached) this.notify(call)
    this.changed()
    return reached
  }

  private refusal(call: Call, nested: boolean): Verdict | undefined {
    const { signal } = call.plan.options
    if (signal?.aborted) return cancelled("Requested", signal.reason)
    if (call.due() <= call.startedAt && call.nextLimit !== "Inherited") return timedOut(call.nextLimit)
    if (nested) return undefined
    if (this.draining) return cancelled("Shutdown")
    return this.registry.topLevel >= this.settings.maxInFlight ? cancelled("Overloaded") : undefined
  }

  private launch(call: Call, runtime: Runtime.Runtime<never>, work: Effect.Effect<unknown, unknown>): void {
    // The result settles the call from inside the fiber. Once the fiber winds down it interrupts the fibers that the
    // work forked, and calls in those would end as `CallerLeft` where `ParentEnded` is the truth.
    const body = Fibers.withCaller((fiber) => {
      if (call.state !== "running") return Effect.void
      call.fiber = fiber
      Fibers.onEnd(fiber, (exit) => this.onFiberEnd(call, fiber, exit))
      return Effect.matchCauseEffect(work, {
        onSuccess: (value) => this.onResult(call, { _tag: "Success", value }),
        onFailure: (cause) =>
          call.state === "running" ? this.onResult(call, { _tag: "Failure", cause }) : Effect.failCause(cause)
      })
    })
    Fibers.fork(runtime, body, this.marks(call, call), WORK_DEPTH, (refs) => (call.initialRefs = refs))
  }

  private onResult(call: Call, verdict: Verdict): Effect.Effect<void> {
    this.settle([call], verdict)
    return Effect.void
  }

  private onFiberEnd(call: Call, fiber: Fibers.AnyFiber, exit: Exit.Exit<unknown, unknown>): void {
    if (exit._tag === "Failure") {
      // A call that still runs here had its fiber interrupted by someone else.
      if (call.state === "running") this.settle([call], { _tag: "Failure", cause: exit.cause })
      else if (Cause.isDie(exit.cause)) {
        const log = logDefect(call, "The work of a settled call died", Cause.stripFailures(exit.cause))
        Fibers.fork(Fibers.capture(fiber), log, [], HANDLER_DEPTH)
      }
    }
    this.end(call)
  }

  private decide(call: Call, verdict: Verdict, reached: Array<Call>): void {
    call.state = "stopping"
    call.verdict = verdict
    call.settledAt = call.now()
    call.parent?.children?.delete(call)
    call.parent = undefined
    if (call.alarm !== undefined) this.alarms.clear(call.alarm)
    call.alarm = undefined
    if (call.plan.options.signal !== undefined) this.signals.unwatch(call.plan.options.signal, call)
    this.registry.markStopping(call, verdict)
    this.recent.note(call, verdict)
    reached.push(call)

    // Effect delivers an interruption in a later task, so no finalizer runs in the middle of a `settle`.
    if (call.fiber === undefined) this.end(call)
    else if (verdict._tag === "TimedOut" || verdict._tag === "Cancelled") Fibers.interrupt(call.fiber)
  }

  private notify(call: Call): void {
    const { plan, runtime, span } = call
    call.runtime = call.span = undefined
    this.events.settled(call)
    if (span !== undefined) endSpan(span, call)
    if (runtime !== undefined) {
      const handler: Handler = { state: "handling", labels: noLabels }
      const handle = Effect.catchAllCause(
        Effect.suspend(() => plan.options.onOutcome?.(call.outcome) ?? Effect.void),
        (cause) =>
          Cause.isInterruptedOnly(cause) ? Effect.void : logDefect(call, "An onOutcome handler failed", cause)
      )
      const fiber = Fibers.fork(runtime, handle, this.marks(undefined, handler), HANDLER_DEPTH)
      this.handlers.add(fiber)
      Fibers.onEnd(fiber, () => {
        handler.state = "ended"
        this.handlers.delete(fiber)
        this.changed()
      })
    }
    call.release()
  }

  private end(call: Call): void {
    call.state = "ended"
    this.registry.remove(call)
    this.changed()
  }

  private marks(call: Call | undefined, around: Call | Handler): ReadonlyArray<readonly [object, unknown]> {
    return [
      [currentCall, call],
      [this.enclosing, around]
    ]
  }

  private changed(): void {
    if (this.watchers.size > 0) for (const watcher of this.watchers) watcher()
  }
}
