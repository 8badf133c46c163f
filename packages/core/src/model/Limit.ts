import type { Duration } from "effect/Duration"
import type { Filter, GroupBy } from "./Filter.js"

/** A bound on how many matching calls run at once. A call that finds it full is refused: there is no queue. */
export interface Limit {
  /** For people, such as `each upstream` or `ticket 4711`. At most 200 characters. */
  readonly name: string
  /** Calls at once on each instance. `0` refuses them all. */
  readonly max: number
  /** Without one, it holds for every call. */
  readonly filter?: Pick<Filter, "labels" | "operation" | "description" | "ignoreCase"> | undefined
  /** `max` holds for each operation, or for each value of a label. A call that has none passes. */
  readonly per?: GroupBy | undefined
}

/** A limit that is in force. */
export interface ActiveLimit extends Limit {
  readonly id: string
  /** Infinity for a limit of the layer. */
  readonly remaining: Duration
  /** The slots in use. A call shares its slot with the matching calls that are made in it. */
  readonly running: number
  readonly refused: number
}
