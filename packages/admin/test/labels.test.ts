import { FastCheck } from "effect"
import { expect, it } from "vitest"
import { readParameter, readTyped, writeParameter, writeTyped } from "../src/internal/text/labels.js"

const text = FastCheck.array(FastCheck.constantFrom(..."ab1ü :=,;\"'“”‘’{}\\\n")).map((all) => all.join(""))
const pair = FastCheck.tuple(text, text)

it("any labels that are written for the field are read back, and no others", () =>
  FastCheck.assert(
    FastCheck.property(FastCheck.array(pair, { maxLength: 3 }), (pairs) => {
      expect(readTyped(pairs.map(writeTyped).join(" "))).toEqual({ pairs, unread: "" })
    }),
    { numRuns: 5000 }
  ))

it("any label that is written for a query is read back", () =>
  FastCheck.assert(
    FastCheck.property(pair, (label) => void expect(readParameter(writeParameter(label))).toEqual([label])),
    { numRuns: 5000 }
  ))
