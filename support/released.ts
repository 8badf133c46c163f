// The packages as they were released, built from the history, so that tests can run them beside today's.
import { build, type Plugin } from "esbuild"
import { execFileSync, spawnSync } from "node:child_process"
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export const releases = {
  "0.1": "a1434852dee39547775c49b36a1ff017dc7714f8",
  "0.2": "261b82e306338a2eab79c9471feaf0ecbce892b5"
} as const

export type Release = keyof typeof releases

export type Entry = "core" | "fleet" | "fleet/redis" | "admin"

const root = fileURLToPath(new URL("..", import.meta.url))

// Under node_modules, `effect` is Effect 3 whichever major the tests run on.
const cache = join(root, "node_modules/.cache/released")

const unpack = (release: Release, folder: string): void => {
  const commit = releases[release]
  if (spawnSync("git", ["cat-file", "-e", commit], { cwd: root }).status !== 0) {
    throw new Error(`This clone lacks ${commit}, the commit of release ${release}. Fetch it: git fetch --unshallow`)
  }
  const archive = join(folder, "source.tar")
  execFileSync("git", ["archive", `--output=${archive}`, commit, ":(glob)packages/*/src/**"], { cwd: root })
  execFileSync("tar", ["-xf", archive], { cwd: folder })
}

const sourcesIn = (folder: string): Plugin => ({
  name: "released-sources",
  setup: (build) => {
    build.onResolve({ filter: /^@effect-inflight\// }, ({ path }) => {
      const [, name, entry = "index"] = path.split("/")
      return { path: join(folder, `packages/${name}/src/${entry}.ts`) }
    })
    // The admin page is generated, so the history does not hold it.
    build.onResolve({ filter: /page\.generated\.js$/ }, () => ({ path: "page", namespace: "blank" }))
    build.onLoad({ filter: /^page$/, namespace: "blank" }, () => ({ contents: 'export const script = "", style = ""' }))
    build.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const forEffect3 = join(resolveDir, path.replace(/\.js$/, ".v3.ts"))
      return existsSync(forEffect3) ? { path: forEffect3 } : undefined
    })
  }
})

/** Gives the path of one module, for Effect 3, that exports all that the entries did. Its admin page is blank. */
export const bundleRelease = async (release: Release, entries: ReadonlyArray<Entry>): Promise<string> => {
  mkdirSync(cache, { recursive: true })
  const folder = mkdtempSync(join(cache, "source-"))
  try {
    unpack(release, folder)
    const outfile = join(folder, "bundle.mjs")
    await build({
      stdin: { contents: entries.map((entry) => `export * from "@effect-inflight/${entry}"`).join("\n") },
      plugins: [sourcesIn(folder)],
      packages: "external",
      tsconfigRaw: {},
      bundle: true,
      platform: "node",
      format: "esm",
      outfile
    })
    // Another test may be reading the last one, so it is replaced in one step.
    const bundle = join(cache, `${[release, ...entries].join("-").replaceAll("/", "-")}.mjs`)
    renameSync(outfile, bundle)
    return bundle
  } finally {
    rmSync(folder, { recursive: true })
  }
}
