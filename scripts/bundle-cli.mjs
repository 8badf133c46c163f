// Bundles the program `inflight` with Effect 4 into one file, which runs beside either major or none.
import { build } from "esbuild"
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { root } from "./run.mjs"

const sourcesOnEffect4 = {
  name: "sources-on-effect-4",
  setup: (bundler) => {
    bundler.onResolve({ filter: /^@effect-inflight\// }, ({ path }) => {
      const [, name, entry = "index"] = path.split("/")
      return { path: join(root, `packages/${name}/src/${entry}.ts`) }
    })
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const half = join(resolveDir, path.replace(/\.js$/, ".v4.ts"))
      return half.endsWith(".v4.ts") && existsSync(half) ? { path: half } : undefined
    })
  }
}

const licence = readFileSync(join(root, "node_modules/effect4/LICENSE"), "utf8")

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: ["packages/cli/src/main.ts"],
  alias: { effect: "effect4" },
  plugins: [sourcesOnEffect4],
  tsconfigRaw: {},
  bundle: true,
  minify: true,
  platform: "node",
  target: "node20",
  format: "esm",
  banner: { js: "#!/usr/bin/env node" },
  footer: { js: `/* This program includes Effect.\n\n${licence}*/` },
  write: false
})

// An untouched file cannot be caught half written by a test that is running it.
const [target, { text }] = [join(root, "packages/cli/dist/inflight.js"), outputFiles[0]]
if (!existsSync(target) || readFileSync(target, "utf8") !== text) {
  mkdirSync(dirname(target), { recursive: true })
  writeFileSync(target, text, { mode: 0o755 })
}
