// node scripts/build.mjs [PACKAGE…] [--effect 3|4] [--check]
// Builds what has changed in the packages and in those that they import. --check also reports their type errors.
// It is the `prepare` script too: when this repository is installed from git, it runs with the root's dependencies alone.
import { createHash } from "node:crypto"
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { parseArgs } from "node:util"
import "./bundle-page.mjs"
import { outputOf, packages, withImports } from "./packages.mjs"
import { root } from "./run.mjs"

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { effect: { type: "string" }, check: { type: "boolean" } }
})
const names = positionals.length > 0 ? positionals : packages.map(({ name }) => name)
if (![undefined, "3", "4"].includes(values.effect)) throw new Error(`--effect must be 3 or 4, not ${values.effect}`)
const majors = values.effect === undefined ? [3, 4] : [Number(values.effect)]

const shared = [
  ...["tsconfig.base.json", "tsconfig.v4.json"],
  ...["compiler", "entryGuard", "specifiers"].map((name) => `scripts/${name}.mjs`),
  ...["typescript", "effect", "effect4"].map((name) => `node_modules/${name}/package.json`)
].map((file) => join(root, file))

const typeScriptIn = (folder) =>
  readdirSync(folder, { recursive: true }).flatMap((file) => (file.endsWith(".ts") ? [join(folder, file)] : []))

/** A package depends on its own source, and on the types of the packages that it imports. */
const digestOf = ({ folder, needs }, major) =>
  [
    ...shared,
    join(folder, "tsconfig.json"),
    ...typeScriptIn(join(folder, "src")),
    ...withImports(needs).flatMap((each) => typeScriptIn(join(each.folder, "dist", outputOf(major))))
  ]
    .reduce((hash, file) => hash.update(file).update(readFileSync(file)), createHash("sha256"))
    .digest("hex")

// Loading TypeScript takes longer than finding that nothing has changed.
const compiler = () => import("./compiler.mjs")

const build = async (each, major) => {
  const stamp = join(each.folder, `dist/.built-${major}`)
  const digest = digestOf(each, major)
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return
  rmSync(stamp, { force: true })
  const { emit } = await compiler()
  emit(each, major)
  writeFileSync(stamp, digest)
}

for (const major of majors) {
  for (const each of withImports(names)) {
    if (!each.majors.includes(major)) continue
    try {
      if (values.check && names.includes(each.name)) (await compiler()).check(each, major)
      await build(each, major)
    } catch (error) {
      console.error(`Cannot build ${each.name} for Effect ${major}:\n${error.message}`)
      // The packages that follow may import this one.
      if (!values.check) process.exit(1)
      process.exitCode = 1
    }
  }
}

if (positionals.length === 0) await import("./bundle-cli.mjs")
