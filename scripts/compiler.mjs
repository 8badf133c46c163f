// Compiles one package for one major of Effect. Of a pair, name.v3.ts or name.v4.ts becomes name.js.
import { mkdirSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import ts from "typescript"
import { guardEntry } from "./entryGuard.mjs"
import { outputOf } from "./packages.mjs"
import { root } from "./run.mjs"
import { onEffect4 } from "./specifiers.mjs"

const readConfig = (file) =>
  ts.getParsedCommandLineOfConfigFile(file, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (diagnostic) => refuse([diagnostic])
  })

const refuse = (diagnostics) => {
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})))
}

// Most of the time goes to parsing the types of Effect, which every package shares.
const libraries = new Map()

const createHost = (options, major) => {
  const host = ts.createCompilerHost(options)
  const getSourceFile = (file, ...rest) => {
    const key = `${major} ${file}`
    if (!libraries.has(key)) libraries.set(key, host.getSourceFile(file, ...rest))
    return libraries.get(key)
  }
  return { ...host, getSourceFile, jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors }
}

const createProgram = (folder, major, extra) => {
  const { fileNames, options: own } = readConfig(join(folder, "tsconfig.json"))
  const { moduleSuffixes, paths, pathsBasePath } =
    major === 4 ? readConfig(join(root, "tsconfig.v4.json")).options : own
  const options = { ...own, moduleSuffixes, paths, pathsBasePath, composite: false, ...extra }
  const files = fileNames.filter((file) => !file.endsWith(major === 4 ? ".v3.ts" : ".v4.ts"))
  return ts.createProgram(files, options, createHost(options, major))
}

const rewriteSpecifiers = (text, rewrite) =>
  ts
    .preProcessFile(text)
    .importedFiles.reduceRight(
      (text, { fileName, pos }) => text.slice(0, pos) + text.slice(pos).replace(fileName, rewrite(fileName)),
      text
    )

const portable = (specifier) => {
  if (specifier.includes("node_modules")) throw new Error(`A type is inferred from ${specifier}. Write it out.`)
  return specifier.replace(/\.v[34]\.js$/, ".js")
}

const withoutSuffix = (text) => text.replace(/\.v[34](?=\.(js|d\.ts)(\.map)?$)/, "")

const write = (file, text) => {
  mkdirSync(dirname(file), { recursive: true })
  // A file's last line names its map.
  writeFileSync(withoutSuffix(file), withoutSuffix(text))
}

/** The same module as CommonJS. Its types need no change: dist/cjs/package.json says what they describe. */
const writeCommonJs = (file, text, source) => {
  if (/\.d\.ts(\.map)?$/.test(file)) return write(file, text)
  const { outputText, sourceMapText } = ts.transpileModule(source.text, {
    fileName: source.fileName,
    compilerOptions: { module: "CommonJS", target: "ES2022", esModuleInterop: true, sourceMap: true }
  })
  if (file.endsWith(".js")) return write(file, outputText)
  write(file, JSON.stringify({ ...JSON.parse(sourceMapText), sources: JSON.parse(text).sources }))
}

/** Throws the type errors of a package. */
export const check = ({ folder }, major) =>
  refuse(ts.getPreEmitDiagnostics(createProgram(folder, major, { noEmit: true })))

/** Writes dist/esm and dist/cjs for Effect 3, or dist/v4 for Effect 4. It leaves type errors to `check`. */
export const emit = ({ entries, folder }, major) => {
  const [outDir, cjs] = [outputOf(major), "cjs"].map((name) => join(folder, "dist", name))
  const program = createProgram(folder, major, { noCheck: true, noEmit: false, rootDir: join(folder, "src"), outDir })
  refuse(program.getSyntacticDiagnostics())
  const rewrite = major === 4 ? (specifier) => onEffect4(portable(specifier)) : portable

  for (const stale of major === 4 ? [outDir] : [outDir, cjs]) rmSync(stale, { recursive: true, force: true })
  const { diagnostics } = program.emit(undefined, (file, text, _bom, _onError, [source]) => {
    const output = file.endsWith(".map") ? text : rewriteSpecifiers(text, rewrite)
    write(file, output)
    if (major === 3) writeCommonJs(join(cjs, file.slice(outDir.length)), output, source)
  })
  refuse(diagnostics)
  for (const entry of entries) guardEntry(outDir, entry, major, "esm")
  if (major === 4) return
  for (const entry of entries) guardEntry(cjs, entry, major, "cjs")
  write(join(cjs, "package.json"), '{ "type": "commonjs", "sideEffects": false }\n')
}
