/**
 * The schemas of plain JSON that the two majors of Effect spell differently.
 */
import type { Codec } from "@effect-inflight/core/adapter"
import * as Schema from "effect/Schema"

export const Labels: Codec<Readonly<Record<string, string>>> = Schema.Record({
  key: Schema.String,
  value: Schema.String
})

export const JsonNumber: Codec<number> = Schema.Number
