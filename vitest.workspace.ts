// A project for each package on Effect 3, such as `core`, and one on Effect 4, such as `core-v4`.
import { existsSync } from "node:fs"
import { join } from "node:path"
import { packages } from "./scripts/packages.mjs"
import { root } from "./scripts/run.mjs"
import { redirect } from "./support/resolution.mjs"

// Tests import the sources. The programs that they start as processes import the built packages.
const sourceOf = (specifier) => {
  const [, name, entry = "index"] = /^@effect-inflight\/(\w+)(?:\/v4)?(?:\/(\w+))?$/.exec(specifier) ?? []
  return name && join(root, "packages", name, "src", `${entry}.ts`)
}

export const resolution = (major) => ({
  name: "effect-major",
  enforce: "pre",
  resolveId(specifier, importer) {
    const target = importer && redirect(major, specifier, importer)
    return sourceOf(specifier) ?? (target && this.resolve(target.specifier, target.importer))
  }
})

const project = (name, folder, major, files = "*") => {
  const other = major === 4 ? "v3" : "v4"
  const tsconfig = major === 4 ? "test/tsconfig.v4.json" : "test/tsconfig.json"
  const exclude = [`**/*.${other}.test*.ts`, ...(process.env.QUICK_TESTS ? ["**/*.slow.*"] : [])]
  return {
    plugins: [resolution(major)],
    test: {
      name: major === 4 ? `${name}-v4` : name,
      root: folder,
      include: [`test/**/${files}.test.ts`],
      exclude,
      env: { EFFECT_MAJOR: String(major), NODE_OPTIONS: `--import=${new URL("support/loader.mjs", import.meta.url)}` },
      typecheck: { enabled: existsSync(join(folder, tsconfig)), include: ["test/*.test-d.ts"], exclude, tsconfig },
      // These only catch a hang: no test measures time.
      testTimeout: 60_000,
      hookTimeout: 60_000
    }
  }
}

export default [
  ...packages.flatMap(({ folder, majors, name }) => majors.map((major) => project(name, folder, major))),
  project("cli", join(root, "packages/cli"), 3),
  project("examples", join(root, "examples"), 3),
  project("examples", join(root, "examples"), 4, "*.v4")
]
