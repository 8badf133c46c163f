import * as Duration from "effect/Duration"
import { Cancelled, TimeoutError } from "../../Errors.js"
import type { Outcome } from "../../Outcome.js"
import type { Transaction } from "../../Transaction.js"
import { toDateTime } from "../effect/time.js"
import type { Plan } from "../input/settings.js"
import type { Entry, Settlement, Stopping } from "../state/call.js"
import { isStop } from "../state/verdict.js"

/** The user's function is asked in the middle of settling and listing, where nothing may throw. */
const ask = <A>(question: (() => A) | undefined): A | undefined => {
  try {
    return question?.()
  } catch {
    return undefined
  }
}

export const operationOf = ({ description, operation }: Plan): string | undefined =>
  (typeof operation === "function" ? ask(operation) : operation) ?? description

export const snapshot = (
  { call, deadline, labels, parentId }: Entry,
  at: number,
  openSpans: Transaction["openSpans"] = call.openSpans?.list()
): Transaction => {
  const { plan, traceId } = call
  const transaction: Transaction = {
    id: call.id,
    parentId,
    description: plan.description,
    request: plan.request,
    labels,
    startedAt: toDateTime(call.date),
    elapsed: Duration.millis(Math.max(at - call.startedAt, 0)),
    remaining: Duration.millis(Math.max(deadline - at, 0)),
    ...(traceId !== undefined && { traceId }),
    ...(openSpans !== undefined && { openSpans })
  }
  // An operation that only repeats the description is left out when a snapshot is printed or compared.
  const enumerable = plan.operation !== undefined
  return Object.defineProperty(transaction, "operation", { value: operationOf(plan), enumerable })
}

/** The stack of one of our errors would show only the fiber runtime, and is most of what making it costs. */
const withoutStack = <E>(make: () => E): E => {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit")
  Reflect.set(Error, "stackTraceLimit", 0)
  const error = make()
  Reflect.set(Error, "stackTraceLimit", limit)
  return error
}

const toOutcome = (
  { call, verdict }: Stopping,
  transaction: Transaction,
  started: boolean
): Outcome<unknown, unknown> => {
  if (!isStop(verdict)) return { ...verdict, transaction }
  const fields = { transactionId: call.id, description: transaction.description, elapsed: transaction.elapsed }
  if (verdict._tag === "TimedOut") {
    const error = withoutStack(() => new TimeoutError({ ...fields, reason: verdict.reason }))
    return { _tag: "TimedOut", error, transaction }
  }
  const { details, reason } = verdict
  const error = withoutStack(() => new Cancelled({ ...fields, reason, details, started }))
  return { _tag: "Cancelled", error, transaction }
}

/** Must be made before the work is interrupted, since its spans close as it unwinds. */
export class Settled implements Settlement {
  private readonly openSpans: Transaction["openSpans"]
  private readonly started: boolean
  private taken: Transaction | undefined
  private made: Outcome<unknown, unknown> | undefined

  constructor(readonly entry: Stopping) {
    this.openSpans = entry.call.openSpans?.list()
    this.started = entry.worker !== undefined && ask(entry.call.plan.hasStarted) !== false
  }

  transaction(): Transaction {
    return (this.taken ??= snapshot(this.entry, this.entry.settledAt, this.openSpans))
  }

  outcome(): Outcome<unknown, unknown> {
    return (this.made ??= toOutcome(this.entry, this.transaction(), this.started))
  }
}
