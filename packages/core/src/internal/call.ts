import type * as Cause from "effect/Cause"
import type * as Clock from "effect/Clock"
import * as DateTime from "effect/DateTime"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import type * as FiberRef from "effect/FiberRef"
import type { FiberRefs } from "effect/FiberRefs"
import { globalValue } from "effect/GlobalValue"
import type * as Runtime from "effect/Runtime"
import type * as Tracer from "effect/Tracer"
import { Cancelled, type CancelReason, TimeoutError, type TimeoutReason } from "../Errors.js"
import type { Outcome } from "../Outcome.js"
import type { Transaction } from "../Transaction.js"
import type { Alarm, Pending } from "./alarms.js"
import { type AnyFiber, makeMarker } from "./fiber.js"
import type { Plan } from "./settings.js"
import { timeOn } from "./time.js"

/** How a call ended. Many calls may share one; errors and snapshots are built only for those who ask. */
export type Verdict =
  | { readonly _tag: "Success"; readonly value: unknown }
  | { readonly _tag: "Failure"; readonly cause: Cause.Cause<unknown> }
  | { readonly _tag: "TimedOut"; readonly reason: TimeoutReason }
  | { readonly _tag: "Cancelled"; readonly reason: CancelReason; readonly details: unknown }

export const cancelled = (reason: CancelReason, details?: unknown): Verdict => ({ _tag: "Cancelled", reason, details })

export const timedOut = (reason: TimeoutReason): Verdict => ({ _tag: "TimedOut", reason })

/** The innermost call of any service that a fiber runs in. */
export const currentCall: FiberRef.FiberRef<Call | undefined> = globalValue("@effect-inflight/core/currentCall", () =>
  makeMarker<Call>()
)

/** The stack of one of our errors would show only the fiber runtime, and is most of what making it costs. */
const withoutStack = <E>(make: () => E): E => {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit")
  Reflect.set(Error, "stackTraceLimit", 0)
  const error = make()
  Reflect.set(Error, "stackTraceLimit", limit)
  return error
}

export type Labels = Readonly<Record<string, string>>

/** The record of one call. Times are milliseconds on its own clock. Only `Lifecycle` moves it from state to state. */
export class Call {
  state: "running" | "stopping" | "ended" = "running"
  verdict: Verdict | undefined = undefined
  settledAt = NaN

  /** Set as the work's first step, so a call without one never started. */
  fiber: AnyFiber | undefined = undefined
  /** The FiberRefs with which the work started. */
  initialRefs: FiberRefs | undefined = undefined
  /** These links exist only between running calls. */
  parent: Call | undefined
  children: Set<Call> | undefined = undefined
  alarm: Pending | undefined = undefined
  span: Tracer.Span | undefined = undefined
  /** The caller's runtime, kept until `onOutcome` has been forked in it. */
  runtime: Runtime.Runtime<never> | undefined = undefined

  readonly parentId: number | undefined
  readonly description: string | undefined
  readonly startedAt: number
  /** The earliest deadline along the chain of parents. */
  readonly deadline: number
  /** `Infinity` when the parent's deadline comes first: its alarm ends this call too. */
  private readonly ownDeadline: number
  private readonly wallTime: number
  private quietSince: number
  /** `undefined` once they have been released. A `Deferred` here would add a tenth to the cost of a call. */
  private waiters: Set<(resumed: Effect.Effect<void>) => void> | undefined = new Set()
  private built: Outcome<unknown, unknown> | undefined = undefined

  constructor(
    readonly id: number,
    readonly plan: Plan,
    readonly labels: Labels,
    readonly clock: Clock.Clock,
    parent: Call | undefined,
    defaultTimeout: number
  ) {
    const now = timeOn(clock)
    const sameClock = parent?.clock === clock
    const inherited =
      parent === undefined ? Infinity : sameClock ? parent.deadline : now + parent.deadline - parent.now()
    const own = now + Math.min(plan.timeout ?? (inherited === Infinity ? defaultTimeout : Infinity), plan.budget)
    this.parent = parent
    this.parentId = parent?.id
    this.description = plan.options.description
    this.startedAt = this.quietSince = now
    this.wallTime = clock.unsafeCurrentTimeMillis()
    this.deadline = Math.min(own, inherited)
    this.ownDeadline = sameClock && inherited <= own ? Infinity : own
  }

  now(): number {
    return timeOn(this.clock)
  }

  /** Waits until `release`. */
  get settled(): Effect.Effect<void> {
    return Effect.async((resume) => {
      if (this.waiters === undefined) return resume(Effect.void)
      this.waiters.add(resume)
      return Effect.sync(() => this.waiters?.delete(resume))
    })
  }

  release(): void {
    const { waiters } = this
    this.waiters = undefined
    waiters?.forEach((resume) => resume(Effect.void))
  }

  /** When this call's own alarm must ring. */
  readonly due: Alarm["due"] = () => Math.min(this.ownDeadline, this.quietSince + this.plan.idleTimeout)

  /** Which of its limits runs out first. */
  get nextLimit(): TimeoutReason {
    if (this.due() < this.deadline) return "Idle"
    return this.ownDeadline === this.deadline ? "Deadline" : "Inherited"
  }

  heartbeat(): void {
    if (this.plan.idleTimeout !== Infinity && this.quietSince !== Infinity) this.quietSince = this.now()
  }

  /** While a stream waits for its consumer, its silence does not count. */
  set waitingForConsumer(waiting: boolean) {
    this.quietSince = waiting ? Infinity : this.now()
  }

  snapshot(at: number = this.now()): Transaction {
    return {
      id: this.id,
      parentId: this.parentId,
      description: this.description,
      request: this.plan.options.request,
      labels: Object.freeze(this.labels),
      startedAt: DateTime.unsafeMake(this.wallTime),
      elapsed: Duration.millis(at - this.startedAt),
      remaining: Duration.millis(this.deadline - at)
    }
  }

  /** Only for a call that has settled. Everyone who asks gets the same object. */
  get outcome(): Outcome<unknown, unknown> {
    return (this.built ??= this.toOutcome(this.verdict as Verdict))
  }

  private toOutcome(verdict: Verdict): Outcome<unknown, unknown> {
    const transaction = this.snapshot(this.settledAt)
    if (verdict._tag === "Success" || verdict._tag === "Failure") return { ...verdict, transaction }
    const call = { transactionId: this.id, description: this.description, elapsed: transaction.elapsed }
    if (verdict._tag === "TimedOut") {
      return {
        _tag: "TimedOut",
        error: withoutStack(() => new TimeoutError({ ...call, reason: verdict.reason })),
        transaction
      }
    }
    const { details, reason } = verdict
    const error = withoutStack(() => new Cancelled({ ...call, reason, details, started: this.fiber !== undefined }))
    return { _tag: "Cancelled", error, transaction }
  }
}
