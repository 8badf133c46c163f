// An entry point for the wrong major of Effect fails while its imports are linked, before any code of ours could
// explain. Node's error does name the importing file. So each entry point passes through a file whose name is the
// advice, and which imports a module that only the right major has.
import { renameSync, writeFileSync } from "node:fs"
import { join } from "node:path"

const guards = {
  3: { probe: "effect/FiberRef", advice: "needs-effect-3--on-effect-4-import-from-the-v4-subpath" },
  4: { probe: "effect/Result", advice: "needs-effect-4--on-effect-3-import-without-the-v4-subpath" }
}

export const adviceOf = (major) => guards[major].advice

const formats = {
  esm: { load: (from) => `export {} from "${from}"\n`, forward: (from) => `export * from "./${from}"\n` },
  cjs: { load: (from) => `require("${from}")\n`, forward: (from) => `module.exports = require("./${from}")\n` }
}

/** Puts the guard in front of `folder/entry.js`. */
export const guardEntry = (folder, entry, major, format) => {
  const { advice, probe } = guards[major]
  const { forward, load } = formats[format]
  const [front, guard, main] = [entry, `${entry}--${advice}`, `${entry}.main`].map((name) => `${name}.js`)
  renameSync(join(folder, front), join(folder, main))
  writeFileSync(join(folder, guard), load(probe) + forward(main))
  writeFileSync(join(folder, front), forward(guard))
}
