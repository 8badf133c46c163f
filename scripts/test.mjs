// Runs vitest with the arguments given. Unless they name a project, it runs those of Effect 3, which is half the work.
import { bin, run } from "./run.mjs"

const args = process.argv.slice(2)
const projects = args.some((arg) => arg.startsWith("--project")) ? [] : ["--project=!*-v4"]
run(bin("vitest"), ["run", ...projects, ...args], { stdio: "inherit" })
