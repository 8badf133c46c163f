import { Durations } from "@effect-inflight/core"
import { describe, expect, it } from "@effect/vitest"
import { Duration, Either, FastCheck as fc, Schema } from "effect"

const read = (text: string) =>
  Either.match(Schema.decodeEither(Durations.FromText)(text), {
    onRight: Duration.toMillis,
    onLeft: (error) => error.message
  })

describe("typed durations", () => {
  it.each([
    ["5s", 5000],
    ["5 s", 5000],
    ["5 Seconds", 5000],
    ["500ms", 500],
    ["1.5m", 90_000],
    ["1.1s", 1100],
    [".5s", 500],
    ["2h", 7_200_000],
    ["1m30s", 90_000],
    ["1 min 30 sec", 90_000],
    ["30d", 2_592_000_000],
    ["250µs", 0.25],
    ["0", 0],
    ["0.0", 0],
    ["Infinity", Infinity],
    ["none", Infinity],
    ["OFF", Infinity],
    ["PT30S", 30_000],
    ["pt1m30.5s", 90_500],
    ["P1DT2H", 93_600_000],
    ["30_000ms", 30_000],
    [" '5s' ", 5000],
    ["\uFEFF5\u00A0s\r\n", 5000],
    ["“5s”", 5000]
  ])("%j is %d ms", (text, millis) => expect(read(text)).toBe(millis))

  it.each([
    ["30", "needs a unit"],
    ["1.5", "needs a unit"],
    ["-5s", "is negative"],
    ["", "not a duration"],
    ["s", "not a duration"],
    ["1m30", "not a duration"],
    ["P1M", "not a duration"],
    ["PT", "not a duration"],
    ["5m5m", "not a duration"],
    ["1,5s", "not a duration"],
    ["1 000ms", "not a duration"],
    ["1e3s", "not a duration"],
    ["5 months", "not a duration"],
    ["NaN", "not a duration"]
  ])("%j is refused: %s", (text, why) => expect(read(text)).toContain(why))

  const check = (property) => fc.assert(property, { seed: 1, numRuns: 1000 })
  const space = fc.constantFrom("", " ", "  ", "\t")

  it("parts add up, whatever the spelling, case, spaces and quotes", () => {
    const units: Array<[number, Array<string>]> = [
      [3_600_000, ["h", "Hours", "hr"]],
      [60_000, ["m", "MIN", "minutes"]],
      [1000, ["s", "Sec", "second"]],
      [1, ["ms", "millis"]]
    ]
    const parts = units.map(([size, names]) =>
      fc.option(
        fc
          .tuple(fc.nat(9999), space, fc.constantFrom(...names), space)
          .map((part) => ({ text: part.join(""), millis: part[0] * size }))
      )
    )
    check(
      fc.property(fc.tuple(...parts), fc.constantFrom("", '"', "'"), space, (all, quote, pad) => {
        const given = all.filter((part) => part !== null)
        fc.pre(given.length > 0)
        const text = pad + quote + given.map((part) => part.text).join("") + quote + pad
        expect(read(text)).toBe(given.reduce((sum, part) => sum + part.millis, 0))
      })
    )
  })

  it("reads back what it writes", () =>
    check(
      fc.property(
        fc.oneof(
          fc.nat(),
          fc.constant(Infinity),
          fc.nat(1e6).map((n) => n / 8)
        ),
        (millis) => {
          expect(read(Schema.encodeSync(Durations.FromText)(Duration.millis(millis)))).toBe(millis)
        }
      )
    ))

  it("any text gives a duration of zero or more, or an error that quotes it", () => {
    const nearly = fc
      .array(fc.constantFrom("1", "0", ".", "-", " ", "s", "m", "h", "e", '"'), { maxLength: 8 })
      .map((chars) => chars.join(""))
    check(
      fc.property(fc.oneof(fc.fullUnicodeString(), nearly), (text) => {
        const result = read(text)
        if (typeof result === "string") expect(result).toContain(JSON.stringify(text))
        else expect([result >= 0, text.includes("-")]).toEqual([true, false])
      })
    )
  })
})
