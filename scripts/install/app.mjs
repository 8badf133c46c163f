// What the install check does in a user's app, once the packages are in its node_modules.
import assert from "node:assert/strict"
import { execFileSync } from "node:child_process"
import { copyFileSync, existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import ts from "typescript"
import { adviceOf } from "../entryGuard.mjs"
import { packages, SCOPE, specifierOf } from "../packages.mjs"
import { manifest, run } from "../run.mjs"

const entryPoints = (major) =>
  packages.flatMap(({ entries, name }) => entries.map((entry) => specifierOf(name, entry, major)))

/** Writes app.ts, and main.ts, which loads every entry point that the app has the peers for and then runs the app. */
export const writeProgram = (cwd, major) => {
  const hasRedis = existsSync(join(cwd, "node_modules/redis"))
  const imports = entryPoints(major).filter((specifier) => hasRedis || !specifier.endsWith("/redis"))
  copyFileSync(new URL(`app/effect${major}.ts`, import.meta.url), join(cwd, "app.ts"))
  const main = [
    ...imports.map((specifier, index) => `export * as entry${index} from "${specifier}"`),
    'import assert from "node:assert/strict"',
    // A library that is built on ours must be able to name every type that it infers.
    `import { Transaction, TransactionService } from "${specifierOf("core", "index", major)}"`,
    "const { addLimit, events, list, recent, run, start, stream, timings } = TransactionService",
    "export const inferred = { addLimit, events, list, recent, run, start, stream, timings, ...Transaction }",
    'import { statusOfSlowRequest } from "./app.js"',
    "export const finished = statusOfSlowRequest().then((status) => assert.equal(status, 504))"
  ]
  if (existsSync(join(cwd, "node_modules/@effect/sql-libsql"))) {
    const source = readFileSync(new URL("app/database.ts", import.meta.url), "utf8")
    const onEffect4 = source.replace(/"(@effect-inflight\/\w+)"/g, '"$1/v4"')
    writeFileSync(join(cwd, "database.ts"), major === 4 ? onEffect4 : source)
    main.push('import "./database.js"')
  }
  writeFileSync(join(cwd, "main.ts"), main.join("\n"))
}

/** Checks our declarations too, where `skipLibCheck` would let a missing type pass as `any`. */
export const compile = (cwd, module) => {
  const json = { module, target: "es2022", strict: true, declaration: true, esModuleInterop: true, types: ["node"] }
  const { options } = ts.convertCompilerOptionsFromJson(json, cwd)
  const host = {
    ...ts.createCompilerHost(options),
    getCurrentDirectory: () => cwd,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors
  }
  const program = ts.createProgram([join(cwd, "main.ts")], options, host)
  const isChecked = ({ fileName }) => {
    const lastPackage = fileName.split("node_modules/").slice(1).at(-1)
    return lastPackage === undefined || lastPackage.startsWith(SCOPE) || lastPackage.startsWith("effect-inflight/")
  }
  const diagnostics = program
    .getSourceFiles()
    .filter(isChecked)
    .flatMap((file) => [...program.getSemanticDiagnostics(file), ...program.getDeclarationDiagnostics(file)])
  assert.equal(ts.formatDiagnostics(diagnostics, host), "")
  program.emit()
}

export const runInJest = (cwd) => {
  writeFileSync(join(cwd, "main.test.js"), 'test("times out", () => require("./main.js").finished, 60_000)')
  run(join(cwd, "node_modules/.bin/jest"), ["--no-watchman"], { cwd })
}

/** The program must be where npm's scripts and `npx` look for it. */
export const runInflight = (cwd) =>
  assert.equal(
    execFileSync(join(cwd, "node_modules/.bin/inflight"), ["--version"], { cwd, encoding: "utf8" }),
    `${manifest.version}\n`
  )

/** The places where a package is installed, however deep. */
export const copiesOf = (cwd, name) =>
  new Set(
    readdirSync(cwd, { recursive: true, withFileTypes: true })
      .map((entry) => join(entry.parentPath, entry.name))
      .filter((path) => path.endsWith(join("node_modules", name)))
      .map((path) => realpathSync(path))
  ).size

/** Each entry point of the other major must fail with the advice. `load` is "import" or "require". */
export const expectAdvice = (cwd, major, load) => {
  const other = major === 3 ? 4 : 3
  const specifiers = entryPoints(other)
  // One process for all, since most of its time goes to loading Effect.
  const program = `(async () => {
    const errors = []
    for (const specifier of ${JSON.stringify(specifiers)}) {
      try { await ${load}(specifier), errors.push("no error") } catch (error) { errors.push(error.stack) }
    }
    console.log(JSON.stringify(errors))
  })()`
  const errors = JSON.parse(execFileSync("node", ["--eval", program], { cwd, encoding: "utf8" }))
  specifiers.forEach((specifier, index) =>
    assert.ok(errors[index].includes(adviceOf(other)), `${specifier} on Effect ${major} gave:\n${errors[index]}`)
  )
}
