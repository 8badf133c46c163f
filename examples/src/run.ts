// npm run example NAME
import { readdirSync } from "node:fs"

const names = [
  "chain",
  "incidents",
  "jsonRpc",
  "socket",
  ...readdirSync(new URL("recipes", import.meta.url)).map((file) => `recipes/${file.replace(".ts", "")}`)
]
const [name = ""] = process.argv.splice(2, 1)

if (names.includes(name)) await import(`./${name}.js`)
else {
  console.error(`Usage: npm run example NAME, with one of these names:\n  ${names.join("\n  ")}`)
  process.exitCode = 2
}
