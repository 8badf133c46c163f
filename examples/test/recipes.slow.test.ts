import { readdirSync } from "node:fs"
import { expect, it } from "vitest"
import { linesOf } from "./harness.js"

const printed = {
  endpoints: [
    "/report, slower than the server's timeout: 200",
    "/search, with a timeout of its own: 504",
    "cancelled 2 calls of user 42",
    "user 42 got 503",
    "user 7 got 200"
  ],
  express: ["/quick: 200", "/slow: 504", "/long: CallerLeft"],
  httpApi: ["7 in stock", "timed out: Deadline", "cancelled: Shutdown, safe to retry: true"],
  latestWins: [
    'user 1, "t": superseded',
    'user 2, "cup": answered',
    'user 1, "te": superseded',
    'user 1, "tea": answered'
  ],
  retries: ["attempt 3 answered", "load reviews gave up: Deadline"],
  rollingDeploy: [
    "replica a ended by itself, with code 0",
    "replica b ended by itself, with code 0",
    "answers came from: a, b, c, d",
    "failed requests: 0",
    "event streams that were cut: 0"
  ],
  safeRetries: [
    "GET /prices: 200 after 2 runs",
    "POST /pay, refused once: 200 after 1 run",
    "POST /pay, cancelled while it ran: 503 after 1 run"
  ],
  telemetry: expect.arrayContaining([
    "inflight_running 1",
    "inflight_stopping 0",
    'inflight_calls_total{outcome="success"} 1',
    'inflight_calls_total{outcome="timeout"} 1',
    'inflight_duration_seconds_count{outcome="timeout"} 1',
    'inflight_stopped_total{reason="Deadline"} 1',
    'inflight_operation_duration_seconds_count{operation="export",outcome="cancelled"} 1',
    'inflight_refused_total{limit="exports"} 1',
    'span "charge the card": TimedOut',
    'span "check out": Success'
  ])
}

const isDrainLog = (line: string) => line.includes("TransactionService is draining")

it.each(readdirSync(new URL("../src/recipes", import.meta.url)).map((file) => file.replace(".ts", "")))(
  "the recipe %s prints what it promises",
  async (name) => expect((await linesOf(`recipes/${name}`)).filter((line) => !isDrainLog(line))).toEqual(printed[name]),
  120_000
)
