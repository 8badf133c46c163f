// Installs the packages as a user would, from tarballs and from git, in folders outside the checkout.
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { tarballs } from "./pack.mjs"
import { packages } from "./packages.mjs"
import { bin, root, run } from "./run.mjs"

const program = `
${packages.map(({ name }) => `import "@effect-inflight/${name}"`).join("\n")}
import { type Cancelled, type TimeoutError, TransactionService } from "@effect-inflight/core"
import { TrackedClient } from "@effect-inflight/http"
import { FetchHttpClient } from "@effect/platform"
import { Effect } from "effect"

const call: Effect.Effect<never, TimeoutError | Cancelled, TransactionService> = TransactionService.run(Effect.never, { timeout: 5 })
// @ts-expect-error without types this line would compile
TransactionService.cancel("one")
const error = await Effect.zipRight(TrackedClient.make(), Effect.flip(call)).pipe(
  Effect.provide([TransactionService.layer(), FetchHttpClient.layer]),
  Effect.runPromise
)
if (error._tag !== "TimeoutError") throw error
`

const scratch = mkdtempSync(join(tmpdir(), "inflight-install-"))
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }))

const tryInstall = (name, specs) => {
  const cwd = join(scratch, name)
  mkdirSync(cwd)
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ private: true, type: "module" }))
  writeFileSync(join(cwd, "main.ts"), program)
  run("npm", ["install", "--no-audit", "--no-fund", ...specs], { cwd })
  run(bin("tsc"), ["--strict", "--skipLibCheck", "--module", "nodenext", "--target", "es2022", "main.ts"], { cwd })
  run("node", ["main.js"], { cwd })
  const copies = readdirSync(cwd, { recursive: true }).filter((path) => /node_modules[/\\]effect$/.test(path))
  if (copies.length !== 1) throw new Error(`Expected one copy of effect, found: ${copies.join(", ")}`)
  console.log(`Installing from ${name} works.`)
}

for (const tarball of tarballs) {
  run(bin("publint"), ["--strict", tarball])
  run(bin("attw"), ["--profile", "esm-only", "--format", "ascii", "--quiet", tarball])
}
tryInstall("tarballs", tarballs)
// This one installs the last commit, not the working tree.
tryInstall("git", [`git+${pathToFileURL(root).href.replace(/\/$/, "")}`])
