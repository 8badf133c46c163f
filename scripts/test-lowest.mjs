// Runs the tests of the last commit, in a clone, on the lowest versions that the peer ranges allow.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { packages } from "./packages.mjs"
import { pnpm, root, run } from "./run.mjs"

const read = (...path) => readFileSync(join(...path), "utf8")

const peers = packages.flatMap(({ name }) =>
  Object.entries(JSON.parse(read(root, "packages", name, "package.json")).peerDependencies)
)
const lowest = {
  ...Object.fromEntries(
    peers.filter(([name]) => !name.startsWith("@effect-inflight/")).map(([name, range]) => [name, range.slice(1)])
  ),
  // These go with the lowest effect and @effect/platform.
  "@effect/platform-node": "0.108.0",
  "@effect/platform-node-shared": "0.61.0",
  "@effect/opentelemetry": "0.64.0"
}

const cwd = mkdtempSync(join(tmpdir(), "inflight-lowest-"))
process.on("exit", () => rmSync(cwd, { recursive: true, force: true }))
run("git", ["clone", "--quiet", root, cwd])
const overrides = Object.entries(lowest).map(([name, version]) => `  "${name}": ${version}\n`)
writeFileSync(
  join(cwd, "pnpm-workspace.yaml"),
  read(cwd, "pnpm-workspace.yaml").replace("overrides:\n", `$&${overrides.join("")}`)
)
pnpm(["install", "--no-frozen-lockfile", "--ignore-scripts"], { cwd })
for (const name of ["effect", "@effect/platform", "redis"]) {
  const { version } = JSON.parse(read(cwd, "node_modules", name, "package.json"))
  if (version !== lowest[name]) throw new Error(`Expected ${name} ${lowest[name]}, but ${version} is installed`)
  console.log(`Testing with ${name} ${version}`)
}
run("npm", ["test"], { cwd })
