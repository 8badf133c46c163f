import type * as DateTime from "effect/DateTime"
import type * as Duration from "effect/Duration"

/** A span that a call's work has open. `statement` is the text of a SQL statement, without its parameters. */
export interface OpenSpan {
  readonly name: string
  readonly statement?: string | undefined
}

/** An immutable snapshot of one tracked call. There is no commit or rollback. */
export interface Transaction {
  /** 1, 2, 3… for each service. */
  readonly id: number
  readonly parentId: number | undefined
  readonly description: string | undefined
  readonly request: unknown
  readonly labels: Readonly<Record<string, string>>
  readonly startedAt: DateTime.Utc
  readonly elapsed: Duration.Duration
  /** The least time left along the chain of parents; infinity without a deadline. */
  readonly remaining: Duration.Duration
  /** The kind of call, without ids. The default is the description. */
  readonly operation?: string | undefined
  /** Present when the call was made under a span, or has one of its own. */
  readonly traceId?: string | undefined
  /** What the work is waiting on, innermost last. Present with the layer's `openSpans`. */
  readonly openSpans?: ReadonlyArray<OpenSpan> | undefined
}
