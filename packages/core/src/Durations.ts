import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { type Codec, durationCodec } from "./internal/effect/decoding.js"
import type { DurationInput } from "./internal/effect/time.js"
import { toMillis } from "./internal/input/arguments.js"
import { format, parse } from "./internal/input/durationText.js"

/** Strict readers of durations. Effect's own are not: they read `NaN` as zero, and let `-1` through. */
export const Durations: {
  /**
   * A duration as people type it: `5s`, `500ms`, `1m30s`, `PT30S`, `0`, or `none` for infinity. `30` needs a unit.
   *
   * @example
   * ```ts
   * import { Durations } from "@effect-inflight/core/v4"
   * import { Schema } from "effect"
   *
   * const ninetySeconds = Schema.decodeSync(Durations.FromText)("1m30s")
   * ```
   */
  readonly FromText: Codec<Duration.Duration, string>
  /**
   * Decodes an option, or dies with an illegal argument error that names it.
   *
   * @example
   * ```ts
   * import { Durations } from "@effect-inflight/core/v4"
   * import { Duration } from "effect"
   *
   * const readInterval = (interval: Duration.Input) => Durations.validate("interval", interval)
   * ```
   */
  readonly validate: (option: string, input: DurationInput) => Effect.Effect<Duration.Duration>
} = {
  FromText: durationCodec('a duration such as "500ms", "5s" or "1m30s"', parse, format),
  validate: (option, input) => Effect.sync(() => Duration.millis(toMillis(option, input)))
}
