import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import { toMillis } from "./internal/arguments.js"
import * as text from "./internal/durationText.js"

/** Strict readers of durations. `Duration.decode` is not one: it turns `-1` and `NaN` into zero. */
export const Durations: {
  /** A duration as people type it: `5s`, `5 Seconds`, `500ms`, `1.5m`, `1m30s`, `0`, `infinity`. `30` needs a unit. */
  readonly FromText: Schema.Schema<Duration.Duration, string>
  /** Decodes an option, or dies with an `IllegalArgumentException` that names it. */
  readonly validate: (option: string, input: Duration.DurationInput) => Effect.Effect<Duration.Duration>
} = {
  FromText: Schema.transformOrFail(
    Schema.String.annotations({ description: 'a duration such as "500ms", "5s" or "1m30s"' }),
    Schema.DurationFromSelf,
    {
      decode: (input, _, ast) => Either.mapLeft(text.parse(input), (why) => new ParseResult.Type(ast, input, why)),
      encode: (duration) => ParseResult.succeed(text.format(duration))
    }
  ),
  validate: (option, input) => Effect.sync(() => Duration.millis(toMillis(option, input)))
}
