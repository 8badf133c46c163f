// Compiles every TypeScript block of the manual and follows its links. A block is also run if it is a test, or if it
// says what it prints in lines that start with "// Prints: ".
import { execFileSync } from "node:child_process"
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { packages } from "./packages.mjs"
import { bin, root, run } from "./run.mjs"

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs")).flatMap((file) => (file.endsWith(".md") ? [`docs/${file}`] : [])),
  ...packages.map(({ name }) => `packages/${name}/README.md`)
]
const folder = join(root, "examples/.snippets")
rmSync(folder, { recursive: true, force: true })
mkdirSync(folder)

const faults = []
const programs = []
for (const page of pages) {
  const text = readFileSync(join(root, page), "utf8")
  for (const [, target] of text.matchAll(/\]\((?!https?:|#)([^)#\s]+)[^)\s]*\)/g)) {
    if (!existsSync(join(root, dirname(page), target))) faults.push(`${page} links to ${target}, which is missing`)
  }
  for (const { 1: code, index } of text.matchAll(/^```ts\n(.*?)^```$/gms)) {
    const line = text.slice(0, index).split("\n").length
    const name = `${page.replaceAll("/", "-")}-${line}${code.includes("@effect/vitest") ? ".test" : ""}.ts`
    writeFileSync(join(folder, name), code)
    const prints = [...code.matchAll(/\/\/ Prints: (.*)/g)].map(([, output]) => `${output}\n`).join("")
    if (prints !== "") programs.push({ name, prints })
  }
}

const config = { extends: "../../tsconfig.json", include: ["*.ts"] }
writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config))
writeFileSync(join(folder, "vitest.config.js"), "export default {}")
run(bin("tsc"), ["--project", folder])
run(bin("vitest"), ["run"], { cwd: folder })

for (const { name, prints } of programs) {
  const output = execFileSync("node", ["--import", "tsx", name], { cwd: folder, encoding: "utf8", timeout: 60_000 })
  if (output !== prints) faults.push(`${name} should print:\n${prints}but printed:\n${output}`)
}
for (const fault of faults) console.error(fault)
process.exitCode = faults.length === 0 ? 0 : 1
