import type * as Effect from "effect/Effect"
import type { ParseError } from "effect/ParseResult"
import * as Schema from "effect/Schema"
import type { Codec } from "./decoding.js"

/** Why a value does not fit a schema. */
export type SchemaError = ParseError

/** Decodes a value of any type. */
export const decodeUnknown = <A, I>(schema: Codec<A, I>, value: unknown): Effect.Effect<A, SchemaError> =>
  Schema.decodeUnknown(schema)(value)

/** One of these texts. */
export const oneOf = <const L extends ReadonlyArray<string>>(...literals: L): Codec<L[number]> =>
  Schema.Literal(...literals)

/** One of these schemas, each of a value that is its own encoding. */
export const union = <const M extends ReadonlyArray<unknown>>(
  ...members: { readonly [K in keyof M]: Codec<M[K]> }
): Codec<M[number]> => Schema.Union(...(members as ReadonlyArray<Codec<M[number]>>))

/** Names or describes a schema, as OpenAPI shows it. */
export const annotate = <A, I = A>(
  schema: Codec<A, I>,
  notes: { readonly identifier: string } | { readonly description: string }
): Codec<A, I> => schema.annotations(notes)

/** Decodes with `from`, and converts the result by a function that cannot fail. */
export const transform = <A, B, I>(
  from: Codec<B, I>,
  to: Codec<A>,
  how: { readonly decode: (value: B) => A; readonly encode: (value: A) => B }
): Codec<A, I> => Schema.transform(from, to, how)

export const NonNegative: Codec<number> = Schema.NonNegative.pipe(Schema.finite())
