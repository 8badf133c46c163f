import type { DurationInput } from "../internal/effect/time.js"

/** Selects calls. Every field that is given must match. */
export interface Filter {
  /** The call has each of these labels, with this value, in either Unicode form. */
  readonly labels?: Readonly<Record<string, string>> | undefined
  /** The description contains this text. `café` also finds `caf%C3%A9`. */
  readonly description?: string | undefined
  /** Whether `description` may differ in case. The default is `false`. */
  readonly ignoreCase?: boolean | undefined
  /** The call started at least this long ago. */
  readonly olderThan?: DurationInput | undefined
  /** The call is a direct child of this one. */
  readonly parentId?: number | undefined
  /** The call has this id, or one of these. */
  readonly id?: number | ReadonlyArray<number> | undefined
  /** The call has exactly this operation. */
  readonly operation?: string | undefined
  /** The call is part of this trace. */
  readonly traceId?: string | undefined
}

/** What calls are grouped by. */
export type GroupBy = "operation" | { readonly label: string }
