import {
  advice,
  chromium,
  findOrInstall,
  mariadb,
  nginx,
  pgbouncer,
  postgres,
  promtool,
  redis,
  tmux
} from "./programs.js"

// Only the slow tests use these.
const more = process.env.CI ? [mariadb, pgbouncer] : []

for (const program of [redis, nginx, chromium, promtool, postgres, ...more, tmux]) {
  if (findOrInstall(program) !== undefined) continue
  console.error(`The tests that need ${program.debianPackage} cannot run: ${advice(program)}.`)
  if (process.env.CI) process.exitCode = 1
}
