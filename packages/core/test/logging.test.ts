import { Transaction } from "@effect-inflight/core"
import { describe, expect } from "@effect/vitest"
import { Effect, Logger, LogLevel, References, TestClock } from "effect"
import { major } from "../../../support/major.js"
import { caller, idle, illegalArgument, logs, test } from "./harness.js"

const withoutHead = (line: string) => line.replace(/^.*message=/, "")

describe("annotateLogs", () => {
  const work = Effect.all([Effect.log("first"), Transaction.setLabels({ user: "42" }), Effect.log("second")])
  const options = { description: "job", labels: { tenant: "a" } }

  test(
    "gives the lines inside a call its id, description and labels, and no line outside it",
    function* (service) {
      const { capture, lines } = logs()
      yield* capture(Effect.zipRight(service.run(work, options), Effect.log("outside")))
      expect(lines.map((line) => withoutHead(line).split(" ").sort())).toEqual([
        ["description=job", "first", "tenant=a", "transactionId=1"],
        ["description=job", "second", "tenant=a", "transactionId=1", "user=42"],
        ["outside"]
      ])
    },
    { annotateLogs: true }
  )

  test("is off by default", function* (service) {
    const { capture, lines } = logs()
    yield* capture(service.run(work, options))
    expect(lines.map(withoutHead)).toEqual(["first", "second"])
  })
})

test("the crash of started work is logged as a forked fiber's is", function* (service) {
  const everything = (effect) =>
    major === 3
      ? Logger.withMinimumLogLevel(effect, LogLevel.All)
      : Effect.provideService(effect, (References as any).MinimumLogLevel, "All")
  const logged = function* (start) {
    const { capture, lines } = logs()
    yield* capture(everything(start(Effect.delay(Effect.die("crash"), 5))))
    yield* TestClock.adjust(5)
    return lines.filter((line) => line.includes("crash")).map((line) => /level=(\w+)/.exec(line)[1])
  }
  const plain = yield* logged(Effect.forkDaemon)
  expect(yield* logged(service.start)).toEqual(plain)
  expect(plain).toHaveLength(major === 3 ? 1 : 0)
})

for (const char of ["\n", "\u001b", "\u007f", "\u009b", "\u202e", "\u2028", "\u2029", "\u2066"]) {
  const escaped = char === "\n" ? "\\n" : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`
  test(
    `${escaped} is escaped in errors and logs`,
    function* (service) {
      const [{ capture, lines }, text] = [logs(), `a${char}b`]
      const work = Effect.zipRight(Effect.log("inside"), Effect.never)
      const call = yield* caller(capture(service.run(work, { description: text, labels: { [text]: text } })))
      yield* capture(service.drain(0))
      yield* idle
      const messages = [(yield* call.error).message, yield* illegalArgument(service.list({ [text]: 1 } as any))]
      for (const message of messages) expect(message).toContain(`a${escaped}b`)
      expect(lines).toHaveLength(3)
      for (const line of lines) expect(line).not.toContain(char)
    },
    { annotateLogs: true }
  )
}
