import type * as Effect from "effect/Effect"
import type { ParseError } from "effect/ParseResult"
import * as Schema from "effect/Schema"

export type ResponseSchema<A, I> = Schema.Schema<A, I>

export type DecodeError = ParseError

export const decode = <A, I>(schema: ResponseSchema<A, I>, value: unknown): Effect.Effect<A, DecodeError> =>
  Schema.decodeUnknown(schema)(value)
