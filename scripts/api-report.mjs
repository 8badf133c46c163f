// Compares the public types of each entry point with its report in api/. With --write, it writes the reports.
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor"
import { mkdirSync } from "node:fs"
import { join } from "node:path"
import { outputOf, packages } from "./packages.mjs"
import { root } from "./run.mjs"

const write = process.argv.includes("--write")
mkdirSync(join(root, "api"), { recursive: true })

const configOf = ({ folder, name }, entry, major) => {
  const types = join(folder, "dist", outputOf(major), `${entry}.d.ts`)
  const tsconfig = join(root, major === 4 ? "tsconfig.v4.json" : "tsconfig.base.json")
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(folder, "package.json"),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: types,
      compiler: { overrideTsconfig: { extends: tsconfig, files: [types], include: [] }, skipLibCheck: true },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName: [name, major === 4 && "v4", entry !== "index" && entry].filter(Boolean).join("-"),
        reportFolder: join(root, "api"),
        reportTempFolder: join(root, "node_modules/.cache/api"),
        // Types that are reachable without being exported are part of the API too.
        includeForgottenExports: true
      },
      messages: { compilerMessageReporting: { default: { logLevel: "warning" } } }
    }
  })
}

for (const major of [3, 4]) {
  const configs = packages
    .filter(({ majors }) => majors.includes(major))
    .flatMap((each) => each.entries.map((entry) => configOf(each, entry, major)))
  // One program for all, since most of the time goes to reading the types of Effect.
  const additionalEntryPoints = configs.map((config) => config.mainEntryPointFilePath)
  const compilerState = CompilerState.create(configs[0], { additionalEntryPoints })

  for (const config of configs) {
    const { apiReportChanged, errorCount, warningCount } = Extractor.invoke(config, {
      compilerState,
      localBuild: write,
      messageCallback: (message) => (message.handled = message.category === "console")
    })
    if (apiReportChanged && !write) console.error(`api/${config.reportConfigs[0].fileName} is stale. Run: npm run api`)
    if (errorCount > 0 || (!write && warningCount > 0)) process.exitCode = 1
  }
}
