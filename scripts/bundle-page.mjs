// Bundles the admin page into a module, so that the package serves it without a file system or a CDN.
import { buildSync } from "esbuild"
import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { root } from "./run.mjs"

const admin = join(root, "packages/admin")

const bundle = (entry, options) =>
  buildSync({ entryPoints: [join(admin, "page", entry)], bundle: true, minify: true, write: false, ...options })
    .outputFiles[0].text

const licence = readFileSync(join(root, "node_modules/preact/LICENSE"), "utf8").replaceAll("\r", "")
const script = bundle("main.tsx", {
  format: "esm",
  target: "es2022",
  jsx: "automatic",
  jsxImportSource: "preact",
  footer: { js: `/* This page includes Preact.\n\n${licence}*/` }
})

const source = `// Written by scripts/bundle-page.mjs from packages/admin/page.
export const script: string = ${JSON.stringify(script)}
export const style: string = ${JSON.stringify(bundle("styles/index.css"))}
`

// An untouched file keeps the next build incremental.
const target = join(admin, "src/internal/page.generated.ts")
if (!existsSync(target) || readFileSync(target, "utf8") !== source) writeFileSync(target, source)
