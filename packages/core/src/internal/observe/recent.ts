import * as Duration from "effect/Duration"
import type { Filter } from "../../model/Filter.js"
import type { Transaction } from "../../model/Transaction.js"
import type { RecentCall, WaitingOn } from "../../Service.js"
import { descriptionOf, operationOf, type Running, type Settlement } from "../call.js"
import { compileForSnapshots } from "../input/filter.js"
import { shorten } from "../text.js"
import { timeOn } from "../time.js"
import { fullLimitOf, isStop, type Stop } from "../verdict.js"

const CAPACITY = 100
const LONGEST_TEXT = 2000
const MOST_ENTRIES = 100

const cut = <T extends string | undefined>(text: T): T | string => text && shorten(text, LONGEST_TEXT)

const isOversized = ({ description, labels, openSpans = [], operation }: Transaction): boolean => {
  const entries = Object.entries(labels)
  const texts = [description, operation, ...entries.flat(), ...openSpans.flatMap((it) => [it.name, it.statement])]
  return Math.max(entries.length, openSpans.length) > MOST_ENTRIES || texts.some((text) => cut(text) !== text)
}

const bounded = ({ description, labels, openSpans, operation, ...rest }: Transaction): Transaction => {
  const [entries, spans] = [Object.entries(labels), openSpans?.length ?? 0]
  const kept = entries.slice(0, MOST_ENTRIES).map(([key, value]) => [cut(key), cut(value)])
  if (entries.length > MOST_ENTRIES) kept[MOST_ENTRIES - 1] = ["…", `${entries.length - MOST_ENTRIES + 1} more`]
  const innermost = openSpans
    ?.slice(-MOST_ENTRIES)
    .map(({ name, statement }) => ({ name: cut(name), ...(statement !== undefined && { statement: cut(statement) }) }))
  if (innermost && spans > MOST_ENTRIES) innermost[0] = { name: `… ${spans - MOST_ENTRIES + 1} more` }
  return {
    ...rest,
    request: undefined,
    description: cut(description),
    operation: cut(operation),
    labels: Object.freeze(Object.fromEntries(kept) as Transaction["labels"]),
    ...(innermost && { openSpans: innermost })
  }
}

const waitingOn = (child: Running): WaitingOn => {
  const { clock, id, plan, startedAt } = child.call
  const elapsed = Duration.millis(Math.max(timeOn(clock) - startedAt, 0))
  return { id, description: descriptionOf(plan), operation: operationOf(child), elapsed }
}

const toRecentCall = (settlement: Settlement, verdict: Stop): RecentCall => {
  const [whole, { oldestChild }] = [settlement.transaction(), settlement.entry]
  const child = oldestChild && waitingOn(oldestChild)
  const isCut = isOversized(whole) || [child?.description, child?.operation].some((text) => cut(text) !== text)
  const limit = fullLimitOf(verdict)?.name
  return {
    _tag: verdict._tag,
    reason: verdict.reason,
    transaction: isCut ? bounded(whole) : { ...whole, operation: whole.operation, request: undefined },
    ...(isCut && { cut: true }),
    ...(limit !== undefined && { limit }),
    ...(child && { waitingOn: { ...child, description: cut(child.description), operation: cut(child.operation) } })
  } as RecentCall
}

/** What is dropped first comes in floods, and says least about an incident. */
const Worth = { refusal: 0, hangUp: 1, evidence: 2 }

const worthOf = ({ reason }: Stop, hasRun: boolean): number => {
  if (!hasRun || reason === "Overloaded") return Worth.refusal
  const isHangUp = reason === "CallerLeft" || reason === "ConnectionLost" || reason === "ParentEnded"
  return isHangUp ? Worth.hangUp : Worth.evidence
}

/** The last timeouts and cancellations. It keeps no request, details, fiber or long text alive. */
export class Recent {
  private readonly kept: Array<{ readonly call: RecentCall; readonly worth: number }> = []

  note(settlement: Settlement): void {
    const { verdict, worker } = settlement.entry
    if (!isStop(verdict)) return
    if (this.kept.length === CAPACITY) this.dropOldestOfLeastWorth()
    this.kept.push({ call: toRecentCall(settlement, verdict), worth: worthOf(verdict, worker !== undefined) })
  }

  list(filter?: Filter): ReadonlyArray<RecentCall> {
    const matches = compileForSnapshots(filter)
    return this.kept.map(({ call }) => call).filter(({ transaction }) => matches(transaction))
  }

  private dropOldestOfLeastWorth(): void {
    const least = this.kept.reduce((least, { worth }) => Math.min(least, worth), Worth.evidence)
    this.kept.splice(
      this.kept.findIndex(({ worth }) => worth === least),
      1
    )
  }
}
