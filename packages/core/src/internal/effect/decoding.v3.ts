/**
 * Reading text into values, as a schema and as a variable. A reader gives the value, or a `Refusal`.
 */
import * as Config from "effect/Config"
import * as ConfigError from "effect/ConfigError"
import type { Duration } from "effect/Duration"
import * as Either from "effect/Either"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import { type Reader, Refusal } from "../text.js"

export type { ConfigError } from "effect/ConfigError"

export type Codec<A, Encoded = A> = Schema.Schema<A, Encoded>

export const named = <A>(schema: Codec<A>, identifier: string): Codec<A> => schema.annotations({ identifier })

export const durationCodec = (
  description: string,
  read: Reader<Duration>,
  write: (duration: Duration) => string
): Codec<Duration, string> =>
  Schema.transformOrFail(Schema.String.annotations({ description }), Schema.DurationFromSelf, {
    decode: (text, _, ast) => {
      const value = read(text)
      return value instanceof Refusal ? Either.left(new ParseResult.Type(ast, text, value.why)) : Either.right(value)
    },
    encode: (duration) => Either.right(write(duration))
  })

/** A variable that is not set is read as the empty text. */
export const variable = <A>(key: string, read: Reader<A>): Config.Config<A> =>
  Config.mapOrFail(Config.withDefault(Config.string(key), ""), (text) => {
    const value = read(text)
    return value instanceof Refusal
      ? Either.left(ConfigError.InvalidData([], `${key}: ${value.why}`))
      : Either.right(value)
  })
