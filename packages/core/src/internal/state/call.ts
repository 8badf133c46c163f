/**
 * A call, and the two states in which the registry holds it. Times are milliseconds on the call's own clock.
 *
 * What each call allocates and keeps is an instance of a class. Under load V8 comes to make object literals in its old
 * generation, and collecting them there adds a third to the cost of a call on Effect 4.
 */
import type { Clock } from "effect/Clock"
import type { Effect } from "effect/Effect"
import type { HashSet } from "effect/HashSet"
import type { Span } from "effect/Tracer"
import type { Outcome } from "../../Outcome.js"
import { clockOf, type Environment, environmentOf, spanOf } from "../effect/environment.js"
import type { AnyFiber } from "../effect/fiber.js"
import { dateOn } from "../effect/time.js"
import type { Labels } from "../input/arguments.js"
import type { Plan } from "../input/settings.js"
import { Pending, Pulse } from "../pulse.js"
import { timeOn } from "../time.js"
import type { OpenSpans } from "./openSpans.js"
import type { Verdict } from "./verdict.js"

/** Runs one task, in a microtask, in the caller's `AsyncLocalStorage` and, on workerd, as part of its request. */
type Home = (task: () => void) => void

// A promise's reaction runs in the context in which it was registered.
const makeHome = (): Home => {
  let send: Home | undefined
  void new Promise<() => void>((resolve) => (send = resolve)).then(runTask)
  return send as Home
}

const runTask = (task: () => void): void => task()

/** What stays the same all through a call. */
export class Call {
  readonly environment: Environment
  readonly clock: Clock
  readonly startedAt: number
  readonly date: number
  readonly traceId: string | undefined
  readonly heartbeat = new Pulse()
  readonly home = makeHome()
  /** Also beats whenever the call's deadline changes. */
  readonly settled = new Pending<Settlement>()
  /** Beats once, when the call has left the registry. */
  readonly ended = new Pulse()

  constructor(
    readonly id: number,
    readonly plan: Plan,
    caller: AnyFiber,
    readonly span: Span | undefined,
    readonly openSpans: OpenSpans | undefined
  ) {
    const traceId = (span ?? spanOf(caller))?.traceId
    this.environment = environmentOf(caller)
    this.clock = clockOf(caller)
    this.startedAt = timeOn(this.clock)
    this.date = dateOn(this.clock)
    this.traceId = traceId === "noop" ? undefined : traceId
  }
}

export class Worker {
  constructor(
    readonly fiber: AnyFiber,
    /** Brings the work's FiberRef changes, if it made any, to whoever takes its result. */
    readonly changes: () => Effect<void> | undefined
  ) {}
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
export class Stopping implements Listed {
  readonly _tag = "Stopping"

  constructor(
    readonly call: Call,
    readonly parentId: number | undefined,
    readonly labels: Labels,
    readonly deadline: number,
    readonly worker: Worker | undefined,
    readonly verdict: Verdict,
    readonly settledAt: number
  ) {}
}

export type Entry = Running | Stopping

export interface Settlement {
  readonly entry: Stopping
  /** Everyone who asks gets the same object. */
  outcome(): Outcome<unknown, unknown>
}
