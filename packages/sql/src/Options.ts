import type { CallOptions as CoreOptions } from "@effect-inflight/core"
import type { DurationInput } from "@effect-inflight/core/adapter"

/** The options of a tracked client. The deadline of the call around a statement holds with or without them. */
export interface Options {
  /**
   * For each statement, its wait for the pool included. A stream may wait this long for each batch of rows. There is
   * none by default: the service's own default does not apply.
   */
  readonly timeout?: DurationInput | undefined
  /** For each transaction as a whole. There is none by default. */
  readonly transactionTimeout?: DurationInput | undefined
  /** For each statement and transaction, such as `{ db: "replica" }`. */
  readonly labels?: Readonly<Record<string, string>> | undefined
}

/** The options of a call that make sense for each of several statements. */
export type CallOptions = Omit<CoreOptions, "hasStarted" | "limitedAs" | "refusable">
