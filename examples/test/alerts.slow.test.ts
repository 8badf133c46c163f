import { expect, it } from "vitest"
import { allGrowing, expectAlerts, seriesIn } from "./alerts.js"
import { linesOf } from "./harness.js"

it("the manual's rules fire on what the telemetry recipe exports, and only while it is worth waking for", async () => {
  const scraped = (await linesOf("recipes/telemetry")).join("\n")
  const incident = allGrowing(scraped)
  expectAlerts(incident, ["CallsTimeOut", "CallsAreRefused", "WorkDoesNotStop"])

  const briefly = Object.fromEntries(seriesIn(scraped).map((series) => [series, "0+9x4 36x26"]))
  expectAlerts({ ...briefly, inflight_stopping: "1x8 0x22" }, [])

  for (const limit of ["drain", "added"]) {
    const ordinary = scraped.replace('"Deadline"', '"CallerLeft"').replace('limit="exports"', `limit="${limit}"`)
    expectAlerts({ ...allGrowing(ordinary), inflight_stopping: "0x30" }, [])
  }

  const successes = 'inflight_calls_total{outcome="success"}'
  expect(incident).toHaveProperty([successes])
  expectAlerts({ ...incident, [successes]: "0+100x30" }, ["CallsAreRefused", "WorkDoesNotStop"])
})
