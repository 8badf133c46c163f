/**
 * Reading text into values, as a schema and as a variable. A reader gives the value, or a `Refusal`.
 */
import * as Config from "effect/Config"
import type { Duration } from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { type Reader, Refusal } from "../text.js"

export type { ConfigError } from "effect/Config"

export type Codec<A, Encoded = A> = Schema.Codec<A, Encoded>

export const named = <A>(schema: Codec<A>, identifier: string): Codec<A> => schema.annotate({ identifier })

const attempt = <A>(value: A | Refusal, prefix: string): Effect.Effect<A, SchemaIssue.Issue> =>
  value instanceof Refusal
    ? Effect.fail(new SchemaIssue.InvalidValue({ message: prefix + value.why }))
    : Effect.succeed(value)

export const durationCodec = (
  description: string,
  read: Reader<Duration>,
  write: (duration: Duration) => string
): Codec<Duration, string> =>
  Schema.String.annotate({ description }).pipe(
    Schema.decodeTo(
      Schema.Duration,
      SchemaTransformation.transformEffect({
        decode: (text) => attempt(read(text), ""),
        encode: (duration) => Effect.succeed(write(duration))
      })
    )
  )

/** A variable that is not set is read as the empty text. */
export const variable = <A>(key: string, read: Reader<A>): Config.Config<A> =>
  Config.mapEffect(Config.withDefault(Config.String(key), ""), (text) =>
    Effect.mapError(attempt(read(text), `${key}: `), (issue) => new Config.ConfigError(new Schema.SchemaError(issue)))
  )
