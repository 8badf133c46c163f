import type { RecentCall } from "../../Service.js"
import type { Transaction } from "../../model/Transaction.js"
import type { Settlement } from "../call.js"
import { fullLimitOf, isStop } from "../verdict.js"

const CAPACITY = 100
const LONGEST_TEXT = 2000
const MOST_ENTRIES = 100

// The pieces are joined anew, because a slice would keep the whole text in memory.
const cut = <T extends string | undefined>(text: T): T | string =>
  text === undefined || text.length <= LONGEST_TEXT
    ? text
    : [...text.slice(0, LONGEST_TEXT - 1).replace(/[\ud800-\udbff]$/, ""), "…"].join("")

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

/** The last timeouts and cancellations. It keeps no request, details, fiber or long text alive. */
export class Recent {
  private readonly kept: Array<{ readonly call: RecentCall; readonly refused: boolean }> = []

  note(settlement: Settlement): void {
    const { verdict, worker } = settlement.entry
    if (!isStop(verdict)) return
    // A refusal goes first, so that a flood of them leaves the calls that ran in place.
    const oldestRefusal = (): number => this.kept.findIndex(({ refused }) => refused)
    if (this.kept.length === CAPACITY) this.kept.splice(Math.max(oldestRefusal(), 0), 1)
    const whole = settlement.transaction()
    const kept = isOversized(whole)
      ? { transaction: bounded(whole), cut: true }
      : { transaction: { ...whole, operation: whole.operation, request: undefined } }
    const limit = fullLimitOf(verdict)?.name
    const call = { _tag: verdict._tag, reason: verdict.reason, ...kept, ...(limit !== undefined && { limit }) }
    this.kept.push({ call: call as RecentCall, refused: worker === undefined || limit !== undefined })
  }

  list(): ReadonlyArray<RecentCall> {
    return this.kept.map(({ call }) => call)
  }
}
