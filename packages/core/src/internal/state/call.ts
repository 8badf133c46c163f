/**
 * A call, and the two states in which the registry holds it. Times are milliseconds on the call's own clock.
 *
 * What each call allocates and keeps is an instance of a class. Under load V8 comes to make object literals in its old
 * generation, and collecting them there adds a third to the cost of a call on Effect 4.
 */
import type { Clock } from "effect/Clock"
import * as HashSet from "effect/HashSet"
import type { AnySpan, Span } from "effect/Tracer"
import type { Outcome } from "../../Outcome.js"
import type { Transaction } from "../../Transaction.js"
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
  private readonly trace: AnySpan | undefined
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
    this.environment = environmentOf(caller)
    this.clock = clockOf(caller)
    this.startedAt = timeOn(this.clock)
    this.date = dateOn(this.clock)
    this.trace = span ?? spanOf(caller)
  }

  /** Effect 4 makes up a span's ids only when they are read. */
  get traceId(): string | undefined {
    const traceId = this.trace?.traceId
    return traceId === "noop" ? undefined : traceId
  }
}

export class Worker {
  constructor(
    readonly fiber: AnyFiber,
    /** What the fiber began with, against which its changes are found. */
    readonly inherited: Environment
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

export class Running implements Listed {
  readonly _tag = "Running"

  constructor(
    readonly call: Call,
    readonly parentId: number | undefined,
    readonly labels: Labels,
    readonly deadline: number,
    /** `undefined` leaves it to the parent or the layer. */
    readonly timeout: number | undefined,
    /** How long after its start its own limit ends it. `Infinity` when the parent's deadline comes first. */
    readonly limit: number,
    readonly children: HashSet.HashSet<number> = HashSet.empty(),
    /** The parent that has settled. Its end may still reach this call, as an interruption of the caller. */
    readonly formerParentId: number | undefined = undefined,
    readonly worker: Worker | undefined = undefined
  ) {}
}

/** Every call takes this step, and V8 is slow to spread an instance. */
export const withWorker = (it: Running, worker: Worker): Running =>
  new Running(
    it.call,
    it.parentId,
    it.labels,
    it.deadline,
    it.timeout,
    it.limit,
    it.children,
    it.formerParentId,
    worker
  )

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
  /** Everyone who asks gets the same objects. */
  transaction(): Transaction
  outcome(): Outcome<unknown, unknown>
}
