import { advice, chromium, findOrInstall, nginx, promtool, redis } from "./programs.js"

for (const program of [redis, nginx, chromium, promtool]) {
  if (findOrInstall(program) !== undefined) continue
  console.error(`The tests that need ${program.debianPackage} cannot run: ${advice(program)}.`)
  if (process.env.CI) process.exitCode = 1
}
