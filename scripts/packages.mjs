// The published libraries, as their folders and manifests describe them. The package `cli` is a program: see bundle-cli.mjs.
import { existsSync, readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { root } from "./run.mjs"

export const SCOPE = "@effect-inflight/"

/** The folder in `dist` that holds the ES modules for a major of Effect. */
export const outputOf = (major) => (major === 4 ? "v4" : "esm")

/** How a user imports an entry of a package. */
export const specifierOf = (name, entry, major) =>
  `${SCOPE}${name}${major === 4 ? "/v4" : ""}${entry === "index" ? "" : `/${entry}`}`

const read = (name) => {
  const folder = join(root, "packages", name)
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"))
  const needs = Object.keys(manifest.peerDependencies ?? {}).filter((peer) => peer.startsWith(SCOPE))
  return {
    name,
    folder,
    manifest,
    needs: needs.map((peer) => peer.slice(SCOPE.length)),
    /** The files of `src` that are exported, without their extension. */
    entries: Object.keys(manifest.exports)
      .filter((subpath) => !/^\.\/(v4|package\.json)/.test(subpath))
      .map((subpath) => subpath.slice(2) || "index"),
    majors: "./v4" in manifest.exports ? [3, 4] : [3]
  }
}

const found = readdirSync(join(root, "packages"))
  .filter((name) => name !== "cli" && existsSync(join(root, "packages", name, "package.json")))
  .map(read)

/** The named packages and all that they import, each after its imports. */
export const withImports = (names) => [
  ...new Set(
    names.flatMap((name) => {
      const match = found.find((each) => each.name === name)
      if (match) return [...withImports(match.needs), match]
      throw new Error(`There is no package ${name}. There are: ${found.map(({ name }) => name).join(", ")}`)
    })
  )
]

export const packages = withImports(found.map(({ name }) => name))
