// npm run bench [NAME…]: prints a Markdown table for each measure.
import { NodeRuntime } from "@effect/platform-node"
import { Console, Effect } from "effect"
import { cpus } from "node:os"
import type { Measure } from "./measure.js"
import { measures } from "./measures/index.js"
import { figure, type Result, runRounds } from "./rounds.js"

const names = process.argv.slice(2)
if (names.some((name) => !Object.hasOwn(measures, name))) {
  console.error(`Usage: npm run bench [NAME…], with names from: ${Object.keys(measures).join(", ")}`)
  process.exit(2)
}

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
  for (const [name, measure] of chosen) yield* Console.log(table(name, measure, yield* runRounds(name, measure)))
}).pipe(NodeRuntime.runMain)
