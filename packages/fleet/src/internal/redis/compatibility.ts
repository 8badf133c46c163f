/**
 * How each request is put to a fleet that may hold members of earlier releases.
 */
import type { Answers, Listing, Summary } from "../../Answers.js"
import { latest } from "../latest.js"
import { UNLIMITED_MEMBER_CALLS } from "../sizes.js"
import type { Filter, Request } from "./protocol.js"

export interface CompatibleRequest {
  /** What a member of any release understands. */
  readonly request: Request
  readonly prefer?: Request
  /** Whether a member that carries out `request` has answered the question. */
  readonly answersIt: boolean
}

/** What release 0.1 knows. */
const FIRST_OPERATIONS = ["list", "stats", "recent", "cancel", "cancelWhere", "cancelAll"]
const FIRST_CONDITIONS = ["labels", "description", "olderThan", "parentId"]

const isKnownToAll = (filter: Filter): boolean =>
  Object.entries(filter).every(([key, value]) => value === undefined || FIRST_CONDITIONS.includes(key))

export const forEveryRelease = (request: Request): CompatibleRequest => {
  // Stats are harmless, and get an answer at once where an unknown request would get silence and a warning in a log.
  if (!FIRST_OPERATIONS.includes(request.op) || ("filter" in request && !isKnownToAll(request.filter)))
    return { request: { op: "stats" }, prefer: request, answersIt: false }
  if (request.op === "list" && (request.limit ?? 0) > UNLIMITED_MEMBER_CALLS)
    return { request: { ...request, limit: UNLIMITED_MEMBER_CALLS }, prefer: request, answersIt: true }
  return { request, answersIt: true }
}

/** Says how many calls a member of release 0.1 left out because it was asked for fewer than `limit`. */
export const countOmitted = (listings: Answers<Listing>, limit: number = 0): Answers<Listing> => ({
  ...listings,
  answers: listings.answers.map((answer) => {
    const { total, transactions } = answer.value
    const omitted = Math.min(total, limit) - transactions.length
    return transactions.length === UNLIMITED_MEMBER_CALLS && omitted > 0 ? { omitted, ...answer } : answer
  })
})

/** A member of release 0.1 sends all of its `recent`, whatever the limit. */
export const keepLatest = (
  recents: Answers<ReadonlyArray<Summary>>,
  limit: number | undefined
): Answers<ReadonlyArray<Summary>> => ({
  ...recents,
  answers: recents.answers.map((answer) => ({ ...answer, ...latest(answer.value, limit) }))
})
