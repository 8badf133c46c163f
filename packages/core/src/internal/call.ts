/**
 * A call, and the two states in which the registry holds it. Times are milliseconds on the call's own clock.
 */
import type { Clock } from "effect/Clock"
import * as HashSet from "effect/HashSet"
import type { AnySpan, Span } from "effect/Tracer"
import type { Transaction } from "../model/Transaction.js"
import type { Outcome } from "../Outcome.js"
import { clockOf, type Environment, environmentOf, spanOf } from "./effect/environment.js"
import type { AnyFiber } from "./effect/fiber.js"
import { dateOn } from "./effect/time.js"
import { illegal, type Labels } from "./input/arguments.js"
import type { Plan } from "./input/settings.js"
import type { OpenSpans } from "./observe/openSpans.js"
import { timeOn } from "./time.js"
import type { Turn } from "./turn.js"
import type { Verdict } from "./verdict.js"
import { Wakeup } from "./wakeup.js"
import { AsyncContext } from "./workarounds/asyncContext.js"

/** What a call took from its caller, and what its fibers wait on. */
export class Call {
  readonly environment: Environment
  readonly asyncContext = new AsyncContext()
  readonly clock: Clock
  readonly startedAt: number
  readonly date: number
  private readonly trace: AnySpan | undefined

  /** The fibers of the timers that it started with. */
  readonly timers: Array<AnyFiber> = []
  /** Set when the outcome may be handed to those who wait. */
  settlement: Settlement | undefined = undefined
  /** Set when the work has ended and the call has left the registry. */
  hasEnded = false
  /** For work that did not end when it was stopped: the turn of the event loop in which it was. */
  stoppedIn: Turn | undefined = undefined
  /** Wakes when `settlement` or `hasEnded` is set, and when the deadline changes. */
  readonly changed = new Wakeup()
  readonly heartbeat = new Wakeup()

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

/** The fiber that runs a call's work. */
export class Worker {
  /** A second interruption would reach into a finalizer that has made itself interruptible. */
  isInterrupted = false

  constructor(
    readonly fiber: AnyFiber,
    /** What the fiber began with, against which its changes are found. */
    readonly inherited: Environment
  ) {}
}

/** One of the `max` places that a limit has for a key. Several calls may hold the same. */
export interface Slot {
  readonly limitId: string
  readonly key: string
  /** The id of the call that took it. */
  readonly takenBy: number
}

/** A call's work or outcome handler, or a `Transaction.detach` in one of them. */
export interface Site {
  readonly id: number
  readonly role: "work" | "handler" | "detached"
}

/** What the registry knows of a call in either state. */
interface Listed {
  readonly call: Call
  readonly parentId: number | undefined
  readonly labels: Labels
  /** What `Transaction.setOperation` named it. */
  readonly operation: string | undefined
  /** Its `timeout`, or what `Transaction.setTimeout` gave it. `undefined` leaves it to the parent or the layer. */
  readonly askedTimeout: number | undefined
  /** The earliest deadline along the chain of parents. */
  readonly deadline: number
  /** How long after its start its own timer ends it. `Infinity` when the parent's deadline comes first. */
  readonly ownTimeout: number
  /** Absent until the work's first step, so a call that settles without one never started. */
  readonly worker: Worker | undefined
  /** Where it was made, whether or not that made it a child. */
  readonly madeIn: Site | undefined
  /** If it is cleanup, the stopping work or the outcome handler that waits for it. */
  readonly cleanupOf: Site | undefined
  readonly slots: ReadonlyArray<Slot>
}

const noSlots: ReadonlyArray<Slot> = []

export class Running implements Listed {
  readonly _tag = "Running"
  readonly operation: string | undefined = undefined
  readonly askedTimeout: number | undefined
  readonly worker: Worker | undefined = undefined
  readonly slots = noSlots
  /** The slots that the latest calls that were made in this one have had. */
  readonly passed = noSlots
  readonly children: HashSet.HashSet<number> = HashSet.empty()
  /** The parent that has settled. Its end may still reach this call, as an interruption of the caller. */
  readonly formerParentId: number | undefined = undefined

  constructor(
    readonly call: Call,
    readonly parentId: number | undefined,
    readonly labels: Labels,
    readonly deadline: number,
    readonly ownTimeout: number,
    readonly madeIn: Site | undefined,
    readonly cleanupOf: Site | undefined
  ) {
    this.askedTimeout = call.plan.timeout
  }
}

/** It has its verdict, but its work has not ended. */
export class Stopping implements Listed {
  readonly _tag = "Stopping"
  readonly call: Call
  readonly parentId: number | undefined
  readonly labels: Labels
  readonly operation: string | undefined
  readonly askedTimeout: number | undefined
  readonly deadline: number
  readonly ownTimeout: number
  readonly worker: Worker | undefined
  readonly madeIn: Site | undefined
  readonly cleanupOf: Site | undefined
  readonly slots: ReadonlyArray<Slot>

  constructor(
    running: Running,
    readonly verdict: Verdict,
    readonly settledAt: number,
    /** Of the children that were running when it timed out. */
    readonly oldestChild: Running | undefined
  ) {
    this.call = running.call
    this.parentId = running.parentId
    this.labels = running.labels
    this.operation = running.operation
    this.askedTimeout = running.askedTimeout
    this.deadline = running.deadline
    this.ownTimeout = running.ownTimeout
    this.worker = running.worker
    this.madeIn = running.madeIn
    this.cleanupOf = running.cleanupOf
    this.slots = running.slots
  }
}

export type Entry = Running | Stopping

export interface Settlement {
  readonly entry: Stopping
  /** Everyone who asks gets the same objects. */
  transaction(): Transaction
  outcome(): Outcome<unknown, unknown>
}

/** The text of an option that may be a function. It throws if that throws or gives anything else. */
export const textOf = (option: string, source: string | (() => string | undefined) | undefined): string | undefined => {
  const text: unknown = typeof source === "function" ? source() : source
  if (text === undefined || typeof text === "string") return text
  throw illegal(`The result of ${option}`, text, "a string")
}

/** The user's functions are asked in the middle of admitting, settling and listing, where nothing may throw. */
export const ask = <A>(question: (() => A) | undefined): A | undefined => {
  try {
    return question?.()
  } catch {
    return undefined
  }
}

export const descriptionOf = (plan: Plan): string | undefined =>
  ask(() => textOf("describe", plan.describe)) ?? plan.description

export const plannedOperationOf = (plan: Plan): string | undefined =>
  ask(() => textOf("operation", plan.operation)) ?? descriptionOf(plan)

export const operationOf = ({ call, operation }: Entry): string | undefined =>
  operation ?? plannedOperationOf(call.plan)
