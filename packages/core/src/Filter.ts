import type { DurationInput } from "effect/Duration"
import * as Effect from "effect/Effect"
import * as internal from "./internal/filter.js"

/** Selects calls. Every field that is given must match. */
export interface Filter {
  /** The call has each of these labels, with exactly this value. */
  readonly labels?: Readonly<Record<string, string>> | undefined
  /** The description contains this text. Case matters. */
  readonly description?: string | undefined
  /** The call started at least this long ago. */
  readonly olderThan?: DurationInput | undefined
  /** The call is a direct child of this one. */
  readonly parentId?: number | undefined
}

/** The service's own checks, for adapters that send a filter somewhere else. */
export const Filter: {
  /** Dies as `list` does on a malformed filter. */
  readonly validate: (filter: Filter | undefined) => Effect.Effect<void>
  /** Dies as `cancelWhere` does: on a malformed filter, and on one that names nothing. */
  readonly validateForCancel: (filter: Filter) => Effect.Effect<void>
} = {
  validate: (filter) => Effect.sync(() => void internal.compile(filter)),
  validateForCancel: (filter) => Effect.sync(() => void internal.compileForCancel(filter))
}
