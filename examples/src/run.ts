// npm run example NAME
import { readdirSync } from "node:fs"
import { register } from "node:module"

const names = [
  "backend",
  "chain",
  "incidents",
  "jsonRpc",
  "socket",
  ...readdirSync(new URL("recipes", import.meta.url)).map((file) => `recipes/${file.replace(".ts", "")}`)
]
const [name = ""] = process.argv.splice(2, 1)

// This one is written for Effect 4, which the workspace keeps under another name.
if (name === "backend") register("../../support/loaderHooks.mjs", import.meta.url, { data: 4 })

if (names.includes(name)) await import(`./${name}.js`)
else {
  console.error(`Usage: npm run example NAME, with one of these names:\n  ${names.join("\n  ")}`)
  process.exitCode = 2
}
