// Installs the dependencies if they have changed, then builds what has changed. Its arguments are those of build.mjs.
import { createHash } from "node:crypto"
import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { packages } from "./packages.mjs"
import { pnpm, root } from "./run.mjs"

const projects = [".", "bench", "examples", "support/effect4", ...packages.map(({ name }) => `packages/${name}`)]
const inputs = ["pnpm-lock.yaml", "pnpm-workspace.yaml", ...projects.map((folder) => `${folder}/package.json`)]
const digest = inputs
  .reduce((hash, file) => hash.update(readFileSync(join(root, file))), createHash("sha256"))
  .digest("hex")
const stamp = join(root, "node_modules/.installed")

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== digest) {
  pnpm(["install", "--frozen-lockfile", "--ignore-scripts", "--config.confirmModulesPurge=false"])
  writeFileSync(stamp, digest)
}
await import("./build.mjs")
