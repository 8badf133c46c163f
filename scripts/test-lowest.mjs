// Runs the tests of the last commit, in a clone, on the lowest versions that the peer ranges allow.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { packages, SCOPE } from "./packages.mjs"
import { pnpm, root, run } from "./run.mjs"

const read = (...path) => readFileSync(join(...path), "utf8")

// Each part of a range such as "^5.12.0 || ^6.0.0" is held to its own lowest version.
const floors = packages
  .flatMap(({ manifest }) => Object.entries(manifest.peerDependencies))
  .filter(([name]) => !name.startsWith(SCOPE))
  .flatMap(([name, range]) => range.split(" || ").map((part) => ({ name, version: part.slice(1) })))

// These go with the lowest effect and @effect/platform.
const companions = [
  { name: "@effect/platform-node", version: "0.108.0" },
  { name: "@effect/platform-node-shared", version: "0.61.0" },
  { name: "@effect/opentelemetry", version: "0.64.0" }
]

const cwd = mkdtempSync(join(tmpdir(), "inflight-lowest-"))
process.on("exit", () => rmSync(cwd, { recursive: true, force: true }))
run("git", ["clone", "--quiet", root, cwd])
const overrides = new Set(
  [...floors, ...companions].map(({ name, version }) => `  "${name}@^${version}": ${version}\n`)
)
writeFileSync(
  join(cwd, "pnpm-workspace.yaml"),
  read(cwd, "pnpm-workspace.yaml").replace("overrides:\n", `$&${[...overrides].join("")}`)
)
pnpm(["install", "--no-frozen-lockfile", "--ignore-scripts"], { cwd })
for (const [folder, names] of [
  [".", ["effect", "effect4", "@effect/platform", "redis"]],
  ["support/effect4", ["effect", "redis"]]
]) {
  for (const installed of names) {
    const { name, version } = JSON.parse(read(cwd, folder, "node_modules", installed, "package.json"))
    const isLowest = floors.some((floor) => floor.name === name && floor.version === version)
    if (!isLowest) throw new Error(`${name} ${version} is installed in ${folder}, and is not the lowest of its range`)
    console.log(`Testing with ${name} ${version}`)
  }
}
run("npm", ["run", "test:all", "--", ...process.argv.slice(2)], { cwd })
