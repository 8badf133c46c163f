/**
 * The schemas of plain JSON that the two majors of Effect spell differently.
 */
import * as Schema from "effect/Schema"

/** The schema of a value that is its own encoding. */
export type JsonSchema<A> = Schema.Codec<A>

export const Labels: JsonSchema<Readonly<Record<string, string>>> = Schema.Record(Schema.String, Schema.String)

// The JSON form of `Schema.Number` also admits the texts "NaN" and "Infinity".
export const JsonNumber: JsonSchema<number> = Schema.Finite
