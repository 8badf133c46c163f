/**
 * The bound on each thing whose size a user or a client controls. Redis drops a subscriber that is 32 MiB behind, so
 * all that a member can be sent at once on account of its own questions stays well below that.
 */
import { Buffer } from "node:buffer"

export const KiB = 1024
export const MiB = 1024 * KiB

/** How much of one call is sent. Lengths are in UTF-16 units. */
export interface CallSize {
  readonly eachText: number
  readonly allText: number
  /** The most labels, and the most spans. */
  readonly entries: number
}

export const IN_A_LIST: CallSize = { eachText: 2000, allText: 20_000, entries: 100 }

/** JSON takes up to six bytes for a unit, so even the worst text fits in one answer. */
export const IN_DETAIL: CallSize = { eachText: 100_000, allText: 300_000, entries: 1000 }

export const MAX_GROUPS = 100

/** The calls or groups of one member's answer. */
export const ANSWER_BYTES = 2 * MiB

/** The answers to one question, which the members of a large fleet share equally. */
export const ALL_ANSWERS_BYTES = 10 * MiB

/** The answers that a member awaits at one time. A further question waits its turn. */
export const AWAITED_BYTES = 20 * MiB

/** The questions that a member has open at one time, which it is also sent itself. */
export const ASKED_BYTES = 4 * MiB

export const FILTER_BYTES = 256 * KiB
export const DETAILS_BYTES = 256 * KiB
export const DETAILS_DEPTH = 64

/** Every member reads the whole ledger each second. With these two bounds it also fits in one answer. */
export const LIMIT_BYTES = 16 * KiB
export const MAX_LEDGER_ENTRIES = 1000

/** A member of release 0.1 limits neither its text nor its answer, so it is asked for no more calls than this. */
export const UNLIMITED_MEMBER_CALLS = 1000

export const jsonBytes = (value: unknown): number => Buffer.byteLength(JSON.stringify(value))
