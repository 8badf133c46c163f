import type * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"

export type ResponseSchema<A, I> = Schema.Codec<A, I>

export type DecodeError = Schema.SchemaError

export const decode = <A, I>(schema: ResponseSchema<A, I>, value: unknown): Effect.Effect<A, DecodeError> =>
  Schema.decodeUnknownEffect(schema)(value)
