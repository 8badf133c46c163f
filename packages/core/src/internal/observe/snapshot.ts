import * as Duration from "effect/Duration"
import { Cancelled, TimeoutError } from "../../Errors.js"
import type { Outcome } from "../../Outcome.js"
import type { Transaction } from "../../model/Transaction.js"
import { toDateTime } from "../effect/time.js"
import { ask, descriptionOf, type Entry, operationOf, type Settlement, type Stopping } from "../call.js"
import { fullLimitOf, isStop } from "../verdict.js"

export const snapshot = (
  entry: Entry,
  at: number,
  openSpans: Transaction["openSpans"] = entry.call.openSpans?.list()
): Transaction => {
  const { call, deadline, labels, parentId } = entry
  const { plan, traceId } = call
  const transaction: Transaction = {
    id: call.id,
    parentId,
    description: descriptionOf(plan),
    request: plan.request,
    labels,
    startedAt: toDateTime(call.date),
    elapsed: Duration.millis(Math.max(at - call.startedAt, 0)),
    remaining: Duration.millis(Math.max(deadline - at, 0)),
    ...(traceId !== undefined && { traceId }),
    ...(openSpans !== undefined && { openSpans })
  }
  // An operation that only repeats the description is left out when a snapshot is printed or compared.
  const enumerable = (entry.operation ?? plan.operation) !== undefined
  return Object.defineProperty(transaction, "operation", { value: operationOf(entry), enumerable })
}

/** The frames would be ours and the fiber runtime's, in the log line of every timeout. */
const withoutFrames = <E extends Error>(error: E): E =>
  Object.assign(error, { stack: `${error.name}: ${error.message}` })

const toOutcome = (
  { call, verdict }: Stopping,
  transaction: Transaction,
  started: boolean
): Outcome<unknown, unknown> => {
  if (!isStop(verdict)) return { ...verdict, transaction }
  const fields = { transactionId: call.id, description: transaction.description, elapsed: transaction.elapsed }
  if (verdict._tag === "TimedOut") {
    const error = new TimeoutError({ ...fields, reason: verdict.reason })
    return { _tag: "TimedOut", error: withoutFrames(error), transaction }
  }
  const { details, reason } = verdict
  const { blockedFor, name } = fullLimitOf(verdict) ?? {}
  const error = new Cancelled({
    ...fields,
    reason,
    details,
    started,
    ...(name !== undefined && { limit: name }),
    ...(blockedFor !== undefined && { blockedFor: Duration.millis(blockedFor) })
  })
  return { _tag: "Cancelled", error: withoutFrames(error), transaction }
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
