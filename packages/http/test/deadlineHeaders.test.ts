import { describe, expect, it } from "@effect/vitest"
import { Duration, FastCheck as fc } from "effect"
import { read, write } from "../src/internal/deadlineHeaders.js"

const millis = (headers) => read(headers).header ?? read(headers)
const check = (property) => fc.assert(property, { seed: 1, numRuns: 2000 })
const [connect, grpc, envoy] = ["connect-timeout-ms", "grpc-timeout", "x-envoy-expected-rq-timeout-ms"]

describe("deadline headers", () => {
  it.each([
    [connect, "9999999999", 9_999_999_999],
    [connect, "0", 0],
    [grpc, "1H", 3_600_000],
    [grpc, "1M", 60_000],
    [grpc, "1S", 1000],
    [grpc, "1m", 1],
    [grpc, "2000u", 2],
    [grpc, "3000000n", 3],
    [grpc, "0S", 0],
    [envoy, "15000", 15_000],
    [envoy, "0", Infinity]
  ])("%s: %s is %d ms", (name, value, expected) => expect(millis({ [name]: value })).toBe(expected))

  it.each([
    [connect, ""],
    [connect, "1, 2"],
    [connect, "1\n"],
    [grpc, "1s"],
    [grpc, "1"],
    [grpc, "123456789m"],
    [envoy, "1.5"]
  ])("%s: %j is malformed", (name, value) => expect(millis({ [name]: value })).toBe(name))

  it("the shortest of the three holds", () =>
    check(
      fc.property(fc.nat(), fc.nat(99_999_999), fc.integer({ min: 1 }), (a, b, c) => {
        expect(millis({ [connect]: `${a}`, [grpc]: `${b}m`, [envoy]: `${c}` })).toBe(Math.min(a, b, c))
      })
    ))

  it("what we write reads back as at least 1 ms, under 2^31 ms, and never more than is left", () =>
    check(
      fc.property(
        fc.constantFrom("connect", "grpc"),
        fc.oneof(fc.double({ min: 0, max: 1e13, noNaN: true }), fc.nat(2 ** 32)),
        (style, left) => {
          const sent = millis(write(style, Duration.millis(left))) as number
          expect(sent).toBeLessThanOrEqual(Math.max(1, Math.min(left + 1e-6, 2 ** 31 - 1)))
          expect(sent).toBeGreaterThanOrEqual(Math.max(1, Math.min(left, 2 ** 31) - (left < 1e8 ? 1 : 1000)))
        }
      )
    ))

  it("a valid value with one foreign character in it is malformed", () => {
    const foreign = fc.fullUnicode().filter((char) => !/[0-9HMSmun]/.test(char))
    check(
      fc.property(
        fc.constantFrom([connect, "1500"], [grpc, "150m"], [envoy, "1500"]),
        fc.oneof(foreign, fc.constantFrom(..."-+.e \n")),
        fc.nat(4),
        ([name, value], char, at) => {
          expect(millis({ [name]: value.slice(0, at) + char + value.slice(at) })).toBe(name)
        }
      )
    )
  })
})
