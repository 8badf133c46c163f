import { advice, chromium, findOrInstall, redis } from "./programs.js"

for (const program of [redis, chromium]) {
  if (findOrInstall(program) !== undefined) continue
  console.error(`The tests that need ${program.debianPackage} cannot run: ${advice(program)}.`)
  if (process.env.CI) process.exitCode = 1
}
