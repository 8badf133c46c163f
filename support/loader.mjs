// EFFECT_MAJOR=4 node --import tsx --import ./support/loader.mjs PROGRAM
// Runs a program of this repository, and the programs that it starts, on one major of Effect. The default is 3.
import { register } from "node:module"

const major = process.env.EFFECT_MAJOR || "3"
if (major !== "3" && major !== "4") throw new Error(`EFFECT_MAJOR must be 3 or 4, not ${JSON.stringify(major)}`)
register("./loaderHooks.mjs", import.meta.url, { data: Number(major) })

const flag = `--import=${import.meta.url}`
const inherited = process.env.NODE_OPTIONS ?? ""
if (!inherited.includes(flag)) process.env.NODE_OPTIONS = `${inherited} ${flag}`.trim()
