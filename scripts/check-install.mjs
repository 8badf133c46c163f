// node scripts/check-install.mjs [WORD…]
// Installs the packages as a user would, in folders outside the checkout. Words choose the cases by their titles.
import assert from "node:assert/strict"
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { compile, copiesOf, expectAdvice, runInflight, runInJest, writeProgram } from "./install/app.mjs"
import { tarballOf, tarballs } from "./pack.mjs"
import { packages } from "./packages.mjs"
import { bin, pnpm, root, run } from "./run.mjs"

const pinned = (folder, ...names) => {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"))
  return names.map((name) => `${name}@${{ ...dependencies, ...devDependencies }[name]}`)
}

const peers = {
  3: [
    ...pinned(".", "effect", "@effect/platform", "@effect/platform-node"),
    ...pinned(".", "@effect/rpc", "@effect/sql")
  ],
  4: pinned("support/effect4", "effect", "@effect/platform-node")
}

const managers = {
  npm: (specs, cwd) => run("npm", ["install", "--no-audit", "--no-fund", "--loglevel=error", ...specs], { cwd }),
  pnpm: (specs, cwd) => pnpm(["add", "--reporter=silent", ...specs], { cwd }),
  bun: (specs, cwd) => run("npx", ["--yes", ...pinned("support/runtimes", "bun"), "add", "--silent", ...specs], { cwd })
}

// The git URL gives the last commit, not the working tree.
const sources = { tarballs, git: [`git+${pathToFileURL(root).href.replace(/\/$/, "")}`] }

const cases = [
  { major: 3, manager: "npm", source: "tarballs", also: ["redis@6", ...pinned("packages/sql", "@effect/sql-libsql")] },
  { major: 3, manager: "npm", source: "tarballs", also: ["redis@5", "jest@30"], type: "commonjs" },
  { major: 3, manager: "pnpm", source: "tarballs" },
  { major: 3, manager: "bun", source: "tarballs" },
  { major: 3, manager: "npm", source: "git" },
  {
    major: 4,
    manager: "npm",
    source: "tarballs",
    also: ["redis@6", ...pinned("support/effect4", "@effect/sql-libsql")]
  },
  { major: 4, manager: "pnpm", source: "tarballs", also: ["redis@5"] },
  { major: 4, manager: "bun", source: "tarballs" },
  { major: 4, manager: "npm", source: "git" }
]

const lintTarballs = () =>
  packages.forEach(({ entries }, index) => {
    const attw = (...args) => run(bin("attw"), [tarballs[index], "--format", "ascii", "--quiet", ...args])
    const under = (base) => entries.map((entry) => (entry === "index" ? base : `${base}/${entry}`))
    run(bin("publint"), ["--strict", tarballs[index]])
    attw("--profile", "strict", "--entrypoints", ...under("."))
    attw("--profile", "esm-only", "--entrypoints", ...under("./v4"))
  })

const tryCase = ({ also = [], major, manager, source, type = "module" }, cwd) => {
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, type }))
  managers[manager]([...peers[major], ...pinned(".", "@types/node"), ...also, ...sources[source]], cwd)
  assert.equal(copiesOf(cwd, "effect"), 1, "copies of effect")
  assert.equal(copiesOf(cwd, "@effect/platform"), major === 3 ? 1 : 0, "copies of @effect/platform")
  // Drivers are the user's, and Effect 4 has its SQL built in.
  for (const name of ["pg", "mysql2", ...(major === 4 ? ["@effect/sql"] : [])]) {
    assert.ok(!existsSync(join(cwd, "node_modules", name)), `${name} was installed`)
  }

  runInflight(cwd)
  writeProgram(cwd, major)
  for (const module of type === "commonjs" ? ["commonjs", "node16"] : ["nodenext"]) {
    compile(cwd, module)
    run("node", ["main.js"], { cwd })
  }
  if (type === "commonjs") runInJest(cwd)
  expectAdvice(cwd, major, "import")
  if (major === 4) expectAdvice(cwd, major, "require")
}

const tryProgramAlone = (cwd) => {
  run(bin("publint"), ["--strict", tarballOf("cli")])
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true }))
  managers.npm([tarballOf("cli")], cwd)
  assert.equal(copiesOf(cwd, "effect"), 0, "copies of effect")
  runInflight(cwd)
}

const scratch = mkdtempSync(join(tmpdir(), "inflight-install-"))
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }))

const checks = [
  ["publint and attw", lintTarballs],
  ["cli alone", () => tryProgramAlone(mkdtempSync(join(scratch, "app-")))],
  ...cases.map((each) => [
    `effect${each.major} ${each.type ?? "module"} from ${each.source} with ${each.manager}`,
    () => tryCase(each, mkdtempSync(join(scratch, "app-")))
  ])
]
const words = process.argv.slice(2)
const chosen = checks.filter(([title]) => words.every((word) => title.split(" ").includes(word)))
if (chosen.length === 0)
  throw new Error(`No case has these words. There are:\n${checks.map(([title]) => title).join("\n")}`)
for (const [title, check] of chosen) {
  console.log(`Checking ${title}`)
  console.time(title)
  check()
  console.timeEnd(title)
}
