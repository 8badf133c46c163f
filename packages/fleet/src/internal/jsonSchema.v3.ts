/**
 * The schemas of plain JSON that the two majors of Effect spell differently.
 */
import * as Schema from "effect/Schema"

/** The schema of a value that is its own encoding. */
export type JsonSchema<A> = Schema.Schema<A>

export const Labels: JsonSchema<Readonly<Record<string, string>>> = Schema.Record({
  key: Schema.String,
  value: Schema.String
})

export const JsonNumber: JsonSchema<number> = Schema.Number
