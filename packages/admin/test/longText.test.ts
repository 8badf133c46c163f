// At these lengths, a reader whose time grew with the square of its text would need many minutes.
import { Effect } from "effect"
import { expect, it } from "vitest"
import { ListQuery, readQuery } from "../src/internal/query.js"
import { parseStrictly } from "../src/internal/text/json.js"
import { readTyped } from "../src/internal/text/labels.js"

const MANY = 500_000

it.each(["\n", '\\"', '"\\"', " ", "{", "a"])("a body that is a long run of %j is refused", (run) => {
  expect(parseStrictly(Buffer.from(`${run.repeat(MANY)}x`), undefined)).toEqual({
    why: expect.stringContaining("must be JSON")
  })
})

it("a body with long runs of space and of escaped quotes is read", () => {
  const details = '"'.repeat(MANY)
  const body = `{"details":${JSON.stringify(details)}${"\n".repeat(MANY)}}`
  expect(parseStrictly(Buffer.from(body), undefined)).toEqual({ value: { details } })
})

it.each([",", ",„", ",‘", ",a"])("a label whose value has a long run of %j is one label", (run) => {
  const value = `b${run.repeat(MANY)}x`
  expect(readTyped(`a:${value}`)).toEqual({ pairs: [["a", value]], unread: "" })
})

it("many labels with a quote that never closes are read", () => {
  expect(readTyped("a:‘ ".repeat(MANY / 2)).pairs).toHaveLength(MANY / 2)
})

it("a query with many names is refused for the first", async () => {
  const query = new URLSearchParams(Array.from({ length: MANY / 2 }, (_, index) => [`p${index}`, "1"]))
  const { body } = await Effect.runPromise(Effect.flip(readQuery(ListQuery, query)))
  expect(body.message).toMatch(/^p0: is unexpected/)
})
