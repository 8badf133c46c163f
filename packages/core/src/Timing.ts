import { merge } from "./internal/observe/tally.js"
import type * as Model from "./model/Timing.js"

/** How the calls of one operation ended within a window, and how long they took. Refused calls have no time. */
export type Timing = Model.Timing

/** Functions on timings. */
export const Timing: {
  /**
   * Adds up the rows of each operation, as if one service had made all the calls. The percentiles are worked out anew
   * from the buckets, and the shortest `timeout` holds. Past the 200 largest, rows go into the shared one.
   *
   * @example
   * ```ts
   * import { type Service, Timing } from "@effect-inflight/core/v4"
   * import { Effect } from "effect"
   *
   * declare const services: ReadonlyArray<Service>
   *
   * export const together = Effect.forEach(services, (service) => service.timings("hour")).pipe(
   *   Effect.map((timings) => Timing.merge(timings.flat()))
   * )
   * ```
   */
  readonly merge: (timings: Iterable<Timing>) => ReadonlyArray<Timing>
} = { merge }
