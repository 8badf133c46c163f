// npm run bench [NAME…]: prints a Markdown table for each measure. A run that has all four measures of a call also
// draws them in docs/cost-effect3.svg, or docs/cost-effect4.svg.
import { NodeRuntime } from "@effect/platform-node"
import { Console, Effect } from "effect"
import { writeFileSync } from "node:fs"
import { cpus } from "node:os"
import { major } from "../../support/major.js"
import { chart } from "./chart.js"
import { US } from "./contenders.js"
import type { Measure } from "./measure.js"
import { measures } from "./measures/index.js"
import { figure, type Result, runRounds } from "./rounds.js"

const names = process.argv.slice(2)
if (names.some((name) => !Object.hasOwn(measures, name))) {
  console.error(`Usage: npm run bench [NAME…], with names from: ${Object.keys(measures).join(", ")}`)
  process.exit(2)
}

const comparesCalls = ({ contenders }: Measure): boolean => contenders.includes(US)

const ratios = ({ heatRatios, ratio }: Result): string =>
  ratio.toFixed(2) + (heatRatios.length > 1 ? ` (heats: ${heatRatios.map((it) => it.toFixed(2)).join(", ")})` : "")

const table = (name: string, { title, unit }: Measure, results: ReadonlyArray<Result>): string =>
  [
    `\n${title} (${name})\n`,
    `| Contender | Median, ${unit} | Range | Ratio |`,
    "| --- | --: | --: | --: |",
    ...results.map(
      (it) => `| ${it.contender} | ${figure(it.median)} | ${figure(it.least)} to ${figure(it.most)} | ${ratios(it)} |`
    )
  ].join("\n")

Effect.gen(function* () {
  yield* Console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0]?.model}`)
  const chosen = Object.entries(measures).filter(([name]) => names.length === 0 || names.includes(name))
  const all = yield* Effect.forEach(chosen, ([name, measure]) =>
    runRounds(name, measure).pipe(
      Effect.tap((results) => Console.log(table(name, measure, results))),
      Effect.map((results) => [measure, results] as const)
    )
  )
  const compared = all.filter(([measure]) => comparesCalls(measure))
  if (compared.length === Object.values(measures).filter(comparesCalls).length) {
    writeFileSync(new URL(`../../docs/cost-effect${major}.svg`, import.meta.url), chart(compared))
  }
}).pipe(NodeRuntime.runMain)
