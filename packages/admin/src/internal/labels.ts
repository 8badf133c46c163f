import * as ParseResult from "effect/ParseResult"
import * as Schema from "effect/Schema"

/** Decoding a record would drop the key `__proto__`, and so widen the filter. */
export const Labels: Schema.Schema<Readonly<Record<string, string>>> = Schema.Record({
  key: Schema.String.pipe(Schema.pattern(/^(?!__proto__$)/, { description: "any key but __proto__" })),
  value: Schema.String
})

/** Labels in a query: each is `key:value`, split at its first colon. */
export const LabelsFromQuery: Schema.Schema<
  Readonly<Record<string, string>>,
  ReadonlyArray<string>
> = Schema.transformOrFail(
  Schema.Array(Schema.String).annotations({ description: "labels that a call must have, each as key:value" }),
  Labels,
  {
    decode: (texts, _, ast) => {
      const labels = new Map<string, string>()
      for (const text of texts) {
        const [, key, value] = /^([^:]+):(.*)$/s.exec(text) ?? []
        const refuse = (why: string) => ParseResult.fail(new ParseResult.Type(ast, texts, why))
        if (key === undefined || value === undefined) return refuse(`is ${JSON.stringify(text)}, but must be key:value`)
        if ((labels.get(key) ?? value) !== value) return refuse(`gives ${JSON.stringify(key)} two values`)
        labels.set(key, value)
      }
      return ParseResult.succeed(Object.fromEntries(labels))
    },
    encode: (labels, _, ast) =>
      Object.keys(labels).some((key) => key.includes(":"))
        ? ParseResult.fail(new ParseResult.Type(ast, labels, "a query cannot name a label whose key holds a colon"))
        : ParseResult.succeed(Object.entries(labels).map(([key, value]) => `${key}:${value}`))
  }
)
