/**
 * The parts of `Schema` that the two majors of Effect spell differently.
 */
import type { Codec } from "@effect-inflight/core/adapter"
import * as Effect from "effect/Effect"
import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"
import { badFields, type Refusal } from "./Refusal.js"

/** Refuses the values of which `why` says why. `jsonSchema` says the same to OpenAPI. */
export const checked = <A, I>(
  schema: Codec<A, I>,
  why: (value: A) => string | undefined,
  jsonSchema: object = {}
): Codec<A, I> => schema.pipe(Schema.filter(why, { jsonSchema }))

/** It refuses the key `__proto__`, which Effect 3 would drop, and so widen a filter. */
export const recordOf = <A, I>(value: Codec<A, I>): Codec<Readonly<Record<string, A>>, Readonly<Record<string, I>>> =>
  Schema.Record({
    key: Schema.String.pipe(Schema.pattern(/^(?!__proto__$)/, { description: "any key but __proto__" })),
    value
  })

/** Decodes a request. It refuses an unknown key at any depth, since to drop one would widen a filter. */
export const decodeStrictly = <A, I>(schema: Codec<A, I>, input: unknown): Effect.Effect<A, Refusal> =>
  Effect.mapError(Schema.decodeUnknown(schema, { onExcessProperty: "error" })(input), (error) =>
    badFields(
      // An optional field that is wrong also fails to be `undefined`, which is no news.
      ParseResult.ArrayFormatter.formatErrorSync(error).filter(
        ({ message }) => !message.startsWith("Expected undefined")
      )
    )
  )
