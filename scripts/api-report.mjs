// Compares the public types of each entry point with its report in api/. With --write, it writes the reports.
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor"
import { mkdirSync } from "node:fs"
import { join } from "node:path"
import { outputOf, packages } from "./packages.mjs"
import { root } from "./run.mjs"

const write = process.argv.includes("--write")
mkdirSync(join(root, "api"), { recursive: true })

const reports = packages.flatMap(({ entries, folder, majors, name }) =>
  majors.flatMap((major) =>
    entries.map((entry) => ({
      projectFolder: folder,
      types: join(folder, "dist", outputOf(major), `${entry}.d.ts`),
      tsconfig: join(root, major === 4 ? "tsconfig.v4.json" : "tsconfig.base.json"),
      reportFileName: [name, major === 4 && "v4", entry !== "index" && entry].filter(Boolean).join("-")
    }))
  )
)

for (const { projectFolder, reportFileName, tsconfig, types } of reports) {
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: types,
      compiler: { overrideTsconfig: { extends: tsconfig, files: [types], include: [] }, skipLibCheck: true },
      newlineKind: "lf",
      apiReport: {
        enabled: true,
        reportFileName,
        reportFolder: join(root, "api"),
        reportTempFolder: join(root, "node_modules/.cache/api"),
        // Types that are reachable without being exported are part of the API too.
        includeForgottenExports: true
      },
      messages: { compilerMessageReporting: { default: { logLevel: "warning" } } }
    }
  })
  const { apiReportChanged, errorCount, warningCount } = Extractor.invoke(config, {
    localBuild: write,
    messageCallback: (message) => (message.handled = message.category === "console")
  })
  if (apiReportChanged && !write) console.error(`api/${reportFileName}.api.md is stale. Run: npm run api`)
  if (errorCount > 0 || (!write && warningCount > 0)) process.exitCode = 1
}
