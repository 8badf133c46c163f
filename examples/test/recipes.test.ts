import { readdirSync } from "node:fs"
import { expect, it } from "vitest"
import { linesOf } from "./harness.js"

const printed = {
  express: ["/quick: 200", "/slow: 504", "/long: CallerLeft"],
  httpApi: ["7 in stock", "timed out: Deadline", "cancelled: Shutdown, safe to retry: true"],
  latestWins: [
    'user 1, "t": superseded',
    'user 2, "cup": answered',
    'user 1, "te": superseded',
    'user 1, "tea": answered'
  ],
  retries: ["attempt 3 answered", "load reviews gave up: Deadline"],
  telemetry: expect.arrayContaining([
    "inflight_running 1",
    "inflight_stopping 0",
    'inflight_calls_total{outcome="success"} 1',
    'inflight_calls_total{outcome="timeout"} 1',
    'inflight_duration_seconds_count{outcome="timeout"} 1',
    'span "charge the card": TimedOut',
    'span "check out": Success'
  ])
}

it.each(readdirSync(new URL("../src/recipes", import.meta.url)).map((file) => file.replace(".ts", "")))(
  "the recipe %s prints what it promises",
  async (name) => expect(await linesOf(`recipes/${name}`)).toEqual(printed[name])
)
