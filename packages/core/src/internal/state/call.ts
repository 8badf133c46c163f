/**
 * A call, and the two states in which the registry holds it. Times are milliseconds on the call's own clock.
 */
import type { Clock } from "effect/Clock"
import type { Effect } from "effect/Effect"
import type { HashSet } from "effect/HashSet"
import type { Span } from "effect/Tracer"
import type { Outcome } from "../../Outcome.js"
import type { Environment } from "../effect/environment.js"
import type { AnyFiber } from "../effect/fiber.js"
import type { Labels } from "../input/arguments.js"
import type { Plan } from "../input/settings.js"
import type { Pending, Pulse } from "../pulse.js"
import type { OpenSpans } from "./openSpans.js"
import type { Verdict } from "./verdict.js"

/** What stays the same all through a call. */
export interface Call {
  readonly id: number
  readonly plan: Plan
  readonly environment: Environment
  readonly clock: Clock
  readonly startedAt: number
  readonly date: number
  readonly traceId: string | undefined
  readonly span: Span | undefined
  readonly openSpans: OpenSpans | undefined
  readonly heartbeat: Pulse
  readonly home: Home
  /** Also beats whenever the call's deadline changes. */
  readonly settled: Pending<Settlement>
  /** Beats once, when the call has left the registry. */
  readonly ended: Pulse
}

/** Runs one task, in a microtask, in the caller's `AsyncLocalStorage` and, on workerd, as part of its request. */
export type Home = (task: () => void) => void

export interface Worker {
  readonly fiber: AnyFiber
  /** Brings the work's FiberRef changes, if it made any, to whoever takes its result. */
  readonly changes: () => Effect<void> | undefined
}

interface Listed {
  readonly call: Call
  readonly parentId: number | undefined
  readonly labels: Labels
  /** The earliest deadline along the chain of parents. */
  readonly deadline: number
  /** Absent until the work's first step, so a call that settles without one never started. */
  readonly worker: Worker | undefined
}

export interface Running extends Listed {
  readonly _tag: "Running"
  /** `undefined` leaves it to the parent or the layer. */
  readonly timeout: number | undefined
  /** How long after its start its own limit ends it. `Infinity` when the parent's deadline comes first. */
  readonly limit: number
  readonly children: HashSet<number>
  /** The parent that has settled. Its end may still reach this call, as an interruption of the caller. */
  readonly formerParentId: number | undefined
}

/** It has its verdict, but its work has not ended. */
export interface Stopping extends Listed {
  readonly _tag: "Stopping"
  readonly verdict: Verdict
  readonly settledAt: number
}

export type Entry = Running | Stopping

export interface Settlement {
  readonly entry: Stopping
  /** Everyone who asks gets the same object. */
  readonly outcome: () => Outcome<unknown, unknown>
}
