// What an import of this repository means on each major of Effect. The loader and vitest both follow it.
import { existsSync } from "node:fs"
import { dirname, join, relative, sep } from "node:path"
import { root } from "../scripts/run.mjs"
import { onEffect4 } from "../scripts/specifiers.mjs"

const effect4 = join(root, "support/effect4")

/** The indexes that have a stand-in, which adds the names of Effect 3 to Effect 4. */
const shims = {
  effect: "effect/index.mjs",
  "@effect/platform": "platform/index.mjs",
  "@effect/platform-node": "platform-node/index.mjs"
}

/** Gives `{ specifier, importer }` to resolve in place of those given, or nothing to leave the import as it is. */
export const redirect = (major, specifier, importer) => {
  const place = relative(root, importer).replaceAll(sep, "/")
  if (/^\.\.|node_modules\/|^support\/effect4\//.test(place)) return undefined

  if (specifier.startsWith(".")) {
    const half = specifier.replace(/\.[jt]s$/, `.v${major}.ts`)
    return half !== specifier && existsSync(join(dirname(importer), half)) ? { specifier: half, importer } : undefined
  }
  if (major === 3) return undefined
  if (specifier.startsWith("@effect-inflight/")) return { specifier: onEffect4(specifier), importer }
  // The `redis` there is 6 and the root's is 5, so the two runs of the fleet's tests cover both.
  if (!/^(effect($|\/)|@effect\/|redis$)/.test(specifier)) return undefined

  const inEffect4 = (specifier) => ({ specifier, importer: join(effect4, "package.json") })
  if (specifier === "@effect/vitest") return inEffect4("./vitest.mjs")
  const native = /\.v4\.|^packages\/[^/]+\/(src|dist)\//.test(place)
  if (!native && Object.hasOwn(shims, specifier)) return inEffect4(`./${shims[specifier]}`)

  const renamed = onEffect4(specifier)
  const name = /^(@effect\/)?[^/]+/.exec(renamed)[0]
  if (existsSync(join(effect4, "node_modules", name))) return inEffect4(renamed)
  throw new Error(`${place} imports ${name} on Effect 4, but support/effect4/package.json does not list it`)
}
