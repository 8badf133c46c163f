import { Cancelled, Errors, TimeoutError } from "@effect-inflight/core"
import { Duration, Schema } from "effect"
import { expect, test } from "vitest"

const call = { transactionId: 7, description: "reset the password of ann", elapsed: Duration.millis(1.5) }
const encode = Schema.encodeSync(Errors.Wire)
const decode = Schema.decodeUnknownSync(Errors.Wire)

test("a timeout travels without its description, and arrives as its class", () => {
  const sent = encode(new TimeoutError({ ...call, reason: "Idle" }))
  expect(JSON.stringify(sent)).toBe('{"_tag":"TimeoutError","transactionId":7,"elapsed":1.5,"reason":"Idle"}')
  expect(decode(sent)).toBeInstanceOf(TimeoutError)
  expect(decode(sent)).toMatchObject({ ...call, description: undefined, reason: "Idle" })
})

test("a cancel travels without its details or the name of its limit", () => {
  const fields = { ...call, reason: "Overloaded", details: "secret", started: false, limit: "ticket 4711" } as const
  const sent = encode(new Cancelled(fields))
  expect(JSON.stringify(sent)).toBe(
    '{"_tag":"Cancelled","transactionId":7,"elapsed":1.5,"reason":"Overloaded","started":false}'
  )
  expect(decode(sent)).toBeInstanceOf(Cancelled)
  expect(decode(sent)).toMatchObject({ details: undefined, reason: "Overloaded", started: false })
})

test.each([{ reason: "Requested" }, { elapsed: -1 }, { elapsed: Infinity }, { transactionId: 0.5 }])(
  "what no call could have sent is refused: %o",
  (flaw) => {
    const sent = { _tag: "TimeoutError", transactionId: 7, elapsed: 1, reason: "Deadline" }
    expect(decode(sent)).toBeInstanceOf(TimeoutError)
    expect(() => decode({ ...sent, ...flaw })).toThrow()
  }
)
