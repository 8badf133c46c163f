// Runs vitest with the arguments given. It leaves out the `.slow.` files unless `--slow` is among them, and the projects
// of Effect 4 unless they name a project.
import { bin, run } from "./run.mjs"

const args = process.argv.slice(2)
const projects = args.some((arg) => arg.startsWith("--project")) ? [] : ["--project=!*-v4"]
const env = { ...process.env, QUICK_TESTS: args.includes("--slow") ? "" : "true" }
run(bin("vitest"), ["run", ...projects, ...args.filter((arg) => arg !== "--slow")], { env, stdio: "inherit" })
