/**
 * Calls and groups as JSON of a bounded size.
 */
import type * as Core from "@effect-inflight/core"
import { shorten } from "@effect-inflight/core/adapter"
import * as DateTime from "effect/DateTime"
import * as Duration from "effect/Duration"
import type { Group, Summary } from "../Answers.js"
import { type CallSize, IN_A_LIST } from "./sizes.js"

/** A call, and where it stands. */
export interface Entry extends Pick<Core.RecentCall, "limit" | "waitingOn"> {
  readonly transaction: Core.Transaction
  readonly state: Summary["state"]
  readonly reason?: string
  /** Core has cut it already. */
  readonly cut?: true | undefined
}

/** Spends one call's allowance of text, and remembers whether anything was lost. */
class Allowance {
  exceeded = false
  private left: number

  constructor(private readonly size: CallSize) {
    this.left = size.allText
  }

  text(whole: string): string {
    const kept = shorten(whole, Math.min(this.size.eachText, this.left))
    this.left -= kept.length
    this.exceeded ||= kept !== whole
    return kept
  }

  entries<A, B>(all: ReadonlyArray<A>, convert: (entry: A) => B): Array<B> {
    const kept: Array<B> = []
    for (const entry of all) {
      if (kept.length === this.size.entries || this.left <= 0) break
      kept.push(convert(entry))
    }
    this.exceeded ||= kept.length < all.length
    return kept
  }
}

const millis = (duration: Duration.Duration): number => Math.round(Duration.toMillis(duration))

const summarizeChild = (
  { description, elapsed, id, operation }: NonNullable<Entry["waitingOn"]>,
  allowance: Allowance
): Summary["waitingOn"] => ({
  id,
  ...(description !== undefined && { description: allowance.text(description) }),
  ...(operation !== undefined && { operation: allowance.text(operation) }),
  elapsed: millis(elapsed)
})

export const summarize = (
  { cut, limit, reason, state, transaction: call, waitingOn }: Entry,
  size: CallSize = IN_A_LIST
): Summary => {
  // The spread leaves out an operation that the call was not given, which would only repeat the description.
  const { description, openSpans, operation, parentId, traceId } = { ...call }
  const allowance = new Allowance(size)
  return {
    id: call.id,
    ...(parentId !== undefined && { parentId }),
    ...(description !== undefined && { description: allowance.text(description) }),
    ...(operation !== undefined && { operation: allowance.text(operation) }),
    ...(traceId !== undefined && { traceId: allowance.text(traceId) }),
    ...(waitingOn !== undefined && { waitingOn: summarizeChild(waitingOn, allowance) }),
    // From the innermost outwards, since that one says what the call is waiting on.
    ...(openSpans !== undefined && {
      openSpans: allowance
        .entries([...openSpans].reverse(), ({ name, statement }) => ({
          name: allowance.text(name),
          ...(statement !== undefined && { statement: allowance.text(statement) })
        }))
        .reverse()
    }),
    labels: Object.fromEntries(
      allowance.entries(
        Object.entries(call.labels),
        ([key, value]) => [allowance.text(key), allowance.text(value)] as const
      )
    ),
    startedAt: DateTime.formatIso(call.startedAt),
    elapsed: millis(call.elapsed),
    remaining: Duration.isFinite(call.remaining) ? millis(call.remaining) : null,
    state,
    ...(reason !== undefined && { reason }),
    ...(limit !== undefined && { limit }),
    ...((cut ?? allowance.exceeded) && { cut: true })
  }
}

export const summarizeGroup = ({ key, oldest, running, stopping }: Core.Group): Group => ({
  ...(key !== undefined && { key: shorten(key, IN_A_LIST.eachText) }),
  running,
  stopping,
  oldest: millis(oldest),
  ...(key !== undefined && key.length > IN_A_LIST.eachText && { cut: true })
})
