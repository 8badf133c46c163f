// Compares the public types of each entry point with its report in api/. With --write, it writes the reports.
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor"
import { mkdirSync } from "node:fs"
import { join } from "node:path"
import { packages } from "./packages.mjs"
import { bin, root, run } from "./run.mjs"

const write = process.argv.includes("--write")
const entries = [...packages.map(({ name }) => [name, "index", name]), ["fleet", "redis", "fleet-redis"]]
mkdirSync(join(root, "api"), { recursive: true })

// An incremental build can order the members of an inferred type differently.
run(bin("tsc"), ["--build", "--force", ...packages.map(({ name }) => `packages/${name}`)])

for (const [name, entry, reportFileName] of entries) {
  const projectFolder = join(root, "packages", name)
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, "package.json"),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: `<projectFolder>/dist/${entry}.d.ts`,
      compiler: { tsconfigFilePath: "<projectFolder>/tsconfig.json" },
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
