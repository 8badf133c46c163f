import { spawnSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("..", import.meta.url))

export const manifest = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"))

export const bin = (name) => join(root, "node_modules/.bin", name)

/** Runs a command to its end. Its output goes to stderr, which leaves stdout to the program that follows a set-up. */
export const run = (command, args, options = {}) => {
  const { error, status } = spawnSync(command, args, {
    cwd: root,
    stdio: ["ignore", 2, 2],
    shell: process.platform === "win32",
    ...options
  })
  if (status === 0) return
  console.error(`Failed: ${command} ${args.join(" ")}${error ? ` (${error.message})` : ""}`)
  process.exit(status ?? 1)
}

/** Runs the pinned pnpm, which need not be installed. */
export const pnpm = (args, options) => run("npx", ["--yes", manifest.packageManager, ...args], options)
