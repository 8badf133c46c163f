// The source names modules as Effect 3 does. This says what they are called on Effect 4.
import { existsSync } from "node:fs"
import { join } from "node:path"
import { root } from "./run.mjs"

/** The folders of Effect 4 that took in each package of Effect 3. `paths` in tsconfig.v4.json says the same to tsc. */
const homes = {
  effect: [""],
  effect4: [""],
  "@effect/platform": ["http/", "http-api/", "socket/"],
  "@effect/rpc": ["rpc/"],
  "@effect/sql": ["sql/"]
}

const exists = (module) =>
  [".js", "/index.js"].some((end) => existsSync(join(root, "node_modules/effect4/dist", module + end)))

/** Throws for a module that Effect 4 lacks, which would otherwise be found in Effect 3. */
export const onEffect4 = (specifier) => {
  const [, name, module = ""] = /^((?:@[^/]+\/)?[^/]+)(?:\/(.*))?$/.exec(specifier) ?? []
  if (name?.startsWith("@effect-inflight/")) return specifier.replace(/^([^/]+\/[^/]+)(\/v4)?/, "$1/v4")
  if (!Object.hasOwn(homes, name)) return specifier
  if (module === "" && homes[name].length === 1) return `effect/${homes[name][0]}`.slice(0, -1)
  const home = homes[name].find((folder) => module !== "" && exists(folder + module))
  if (home === undefined) throw new Error(`Effect 4 has no ${specifier}. Import it from a .v3.ts file.`)
  return `effect/${home}${module}`
}
