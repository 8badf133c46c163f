/**
 * The schemas of plain JSON that the two majors of Effect spell differently.
 */
import * as Schema from "effect/Schema"

/** The schema of a value that is its own encoding. */
export type JsonSchema<A> = Schema.Codec<A>

export const oneOf = <const L extends ReadonlyArray<string>>(...literals: L): JsonSchema<L[number]> =>
  Schema.Literals(literals)

export const union = <const M extends ReadonlyArray<unknown>>(
  ...members: { readonly [K in keyof M]: JsonSchema<M[K]> }
): JsonSchema<M[number]> => Schema.Union(members as ReadonlyArray<JsonSchema<M[number]>>)

export const Labels: JsonSchema<Readonly<Record<string, string>>> = Schema.Record(Schema.String, Schema.String)

// The JSON form of `Schema.Number` also admits the texts "NaN" and "Infinity".
export const JsonNumber: JsonSchema<number> = Schema.Finite

export const documented = <A>(
  schema: JsonSchema<A>,
  notes: { readonly identifier: string } | { readonly description: string }
): JsonSchema<A> => schema.annotate(notes)
