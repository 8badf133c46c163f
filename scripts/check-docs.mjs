// Follows the manual's links, and compiles every TypeScript block of the manual and of the packages' doc comments.
// A block is also run if it is a test, or if it says what it prints in lines that start with "// Prints: ". A block that
// imports a /v4 entry point or effect/http gets Effect 4. One that starts with "// name.ts" can be imported by the others
// as "./name.js". Any other is named for its file and line, which is how an error points to it.
import { execFileSync, spawnSync } from "node:child_process"
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { packages } from "./packages.mjs"
import { bin, root, run } from "./run.mjs"

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  "packages/cli/README.md",
  ...readdirSync(join(root, "docs")).flatMap((file) => (file.endsWith(".md") ? [`docs/${file}`] : [])),
  ...packages.map(({ name }) => `packages/${name}/README.md`)
]
const sources = packages.flatMap(({ folder, name }) =>
  readdirSync(join(folder, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".generated.ts"))
    .map((file) => `packages/${name}/src/${file}`)
)

/** A source file loses the stars that start the lines of its comments, so that its blocks read as a page's do. */
const read = (page) => {
  const text = readFileSync(join(root, page), "utf8")
  return page.endsWith(".ts") ? text.replace(/^ +\* ?/gm, "") : text
}

const lineAt = (text, index) => text.slice(0, index).split("\n").length

const unfencedExamples = (source) =>
  [...read(source).matchAll(/@example\b(?!.*\n\n?```ts\n)/g)].map(
    ({ index, input }) => `${source}:${lineAt(input, index)} has an @example that no ts block follows`
  )

const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-")
  )

const brokenLinks = (page) =>
  [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)/g)].flatMap(([link, path, anchor]) => {
    const target = path === "" ? page : join(dirname(page), path)
    const found =
      existsSync(join(root, target)) && (!anchor || !target.endsWith(".md") || anchorsOf(target).includes(anchor))
    return found ? [] : [`${page} links to ${link.slice(2, -1)}, which is missing`]
  })

const blocksOf = (page) =>
  [...read(page).matchAll(/^```ts\n(.*?)^```$/gms)].map(({ 1: code, index, input }) => {
    const major = /"@effect-inflight\/\w+\/v4|"effect\/http"/.test(code) ? 4 : 3
    const kind = code.includes('vitest"') ? ".test" : ""
    const prints = [...code.matchAll(/\/\/ Prints: (.*)/g)].map(([, output]) => `${output}\n`).join("")
    const stem = /^\/\/ (\w+)\.ts\n/.exec(code)?.[1] ?? `${page.replace(/[/.]/g, "-")}-${lineAt(input, index)}`
    return { code, major, prints, name: `${stem}.v${major}${kind}.ts` }
  })

const folder = join(root, "examples/.snippets")
rmSync(folder, { recursive: true, force: true })
mkdirSync(folder)

const faults = [...pages.flatMap(brokenLinks), ...sources.flatMap(unfencedExamples)]
for (const fault of faults) console.error(fault)

const blocks = [...pages, ...sources].flatMap(blocksOf)
for (const { code, name } of blocks) writeFileSync(join(folder, name), code)

for (const [major, config] of Object.entries({ 3: "tsconfig.json", 4: "tsconfig.v4.json" })) {
  const project = { extends: `../../${config}`, include: [`*.v${major}.*`], exclude: [] }
  writeFileSync(join(folder, config), JSON.stringify(project))
  if (spawnSync(bin("tsc"), ["--project", join(folder, config)], { stdio: "inherit" }).status !== 0) faults.push(config)
}
writeFileSync(
  join(folder, "vitest.config.js"),
  `import { resolution } from "../../vitest.workspace.ts"
  const project = (major) => ({ plugins: [resolution(major)], test: { include: ["*.v" + major + ".test.ts"] } })
  export default { test: { projects: [3, 4].map(project) } }`
)
run(bin("vitest"), ["run"], { cwd: folder })

for (const { major, name, prints } of blocks.filter(({ prints }) => prints !== "")) {
  const output = execFileSync("node", ["--import", "tsx", "--import", "../../support/loader.mjs", name], {
    cwd: folder,
    env: { ...process.env, EFFECT_MAJOR: String(major) },
    encoding: "utf8",
    timeout: 60_000
  })
  if (output === prints) continue
  faults.push(name)
  console.error(`${name} should print:\n${prints}but printed:\n${output}`)
}
process.exitCode = faults.length === 0 ? 0 : 1
