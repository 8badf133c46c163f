// Programs that a check needs in one version, fetched once into node_modules/.cache.
import { spawnSync } from "node:child_process"
import { randomUUID } from "node:crypto"
import { existsSync, renameSync, rmSync } from "node:fs"
import { join } from "node:path"
import { root, run } from "../scripts/run.mjs"

/** The path of a package's command. The environment variable can give one instead. */
export const fromCondaForge = ({ name, version, command = name, variable }) => {
  if (process.env[variable]) return process.env[variable]
  const prefix = join(root, "node_modules/.cache", `${command}-${version}`)
  const binary = join(prefix, "bin", command)
  if (existsSync(binary)) return binary
  if (spawnSync("micromamba", ["--version"]).error) {
    throw new Error(
      `${name} ${version} is needed: install micromamba to have it fetched, or set ${variable} to its path`
    )
  }
  const channel = ["--override-channels", "--channel=conda-forge"]
  // Several processes may want it at once, so each fetches into a folder of its own, and the first to finish wins.
  const own = `${prefix}-${randomUUID()}`
  run("micromamba", ["create", "--yes", "--quiet", `--prefix=${own}`, ...channel, `${name}=${version}`])
  try {
    renameSync(own, prefix)
  } catch (error) {
    rmSync(own, { recursive: true })
    if (!existsSync(binary)) throw error
  }
  return binary
}
