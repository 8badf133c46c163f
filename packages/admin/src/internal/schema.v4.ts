/**
 * The parts of `Schema` that the two majors of Effect spell differently.
 */
import type { Codec } from "@effect-inflight/core/adapter"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaIssue from "effect/SchemaIssue"
import { badFields, type Refusal } from "./Refusal.js"

/** Refuses the values of which `why` says why. `jsonSchema` says the same to OpenAPI. */
export const checked = <A, I>(
  schema: Codec<A, I>,
  why: (value: A) => string | undefined,
  jsonSchema: object = {}
): Codec<A, I> => schema.check(Schema.makeFilter(why, { toJsonSchema: () => ({ ...jsonSchema }) }))

/** It refuses the key `__proto__`, which a member on Effect 3 would drop, and so widen a filter. */
export const recordOf = <A, I>(value: Codec<A, I>): Codec<Readonly<Record<string, A>>, Readonly<Record<string, I>>> =>
  Schema.Record(Schema.String, value).check(
    Schema.makeFilter(
      (record) => !Object.hasOwn(record, "__proto__") || { path: ["__proto__"], issue: "is unexpected" }
    )
  )

const format = SchemaIssue.makeFormatterStandardSchemaV1({
  leafHook: (issue) => (issue._tag === "UnexpectedKey" ? "is unexpected" : SchemaIssue.defaultLeafHook(issue))
})

/** Decodes a request. It refuses an unknown key at any depth, since to drop one would widen a filter. */
export const decodeStrictly = <A, I>(schema: Codec<A, I>, input: unknown): Effect.Effect<A, Refusal> =>
  Effect.mapError(Schema.decodeUnknownEffect(schema, { onExcessProperty: "error" })(input), ({ issue }) =>
    badFields(format(issue).issues.map(({ message, path = [] }) => ({ _tag: "Type", path: path.map(String), message })))
  )
