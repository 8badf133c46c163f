import { advice, chromium, findOrInstall, nginx, redis } from "./programs.js"

for (const program of [redis, nginx, chromium]) {
  if (findOrInstall(program) !== undefined) continue
  console.error(`The tests that need ${program.debianPackage} cannot run: ${advice(program)}.`)
  if (process.env.CI) process.exitCode = 1
}
