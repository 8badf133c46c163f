import { spawnSync } from "node:child_process"
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { expect, onTestFinished } from "vitest"
import { advice, find, promtool } from "../../support/programs.js"

const manual = readFileSync(new URL("../../docs/timings.md", import.meta.url), "utf8")

/** The names and tags of our series, in what an exporter wrote. */
export const seriesIn = (scraped: string) => scraped.match(/^inflight_\w+(\{.*\})?/gm)!

/**
 * Expects that the manual's rules fire exactly these alerts after a quarter of an hour. `series` gives each one's
 * values at every half minute, as promtool writes them: `0+1x30` grows by one, and `1x30` stays at one.
 */
export const expectAlerts = (series: Record<string, string>, alerts: Array<string>) => {
  const folder = mkdtempSync(join(tmpdir(), "alerts-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const test = {
    interval: "30s",
    input_series: Object.entries(series).map(([series, values]) => ({ series, values })),
    promql_expr_test: [
      {
        expr: 'group by (alertname) (ALERTS{alertstate="firing"})',
        eval_time: "15m",
        exp_samples: alerts.map((name) => ({ labels: `{alertname="${name}"}`, value: 1 }))
      }
    ]
  }
  writeFileSync(join(folder, "rules.yml"), /^```yaml\n(.*?)^```$/ms.exec(manual)![1])
  writeFileSync(join(folder, "test.yml"), JSON.stringify({ rule_files: ["rules.yml"], tests: [test] }))
  const program = find(promtool) ?? expect.fail(`There is no promtool: ${advice(promtool)}`)
  const { status, stderr, stdout } = spawnSync(program, ["test", "rules", "test.yml"], {
    cwd: folder,
    encoding: "utf8"
  })
  expect(status, stdout + stderr).toBe(0)
}

/** Everything that the exporter has seen goes on happening. */
export const allGrowing = (scraped: string) => Object.fromEntries(seriesIn(scraped).map((series) => [series, "0+1x30"]))
