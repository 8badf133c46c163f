import { onTestFinished, vi } from "vitest"
import { spawn } from "node:child_process"
import { once } from "node:events"
import { fileURLToPath } from "node:url"

/** Starts an example as its npm script does. */
export const start = (name: string, args: Array<string> = [], env = {}) => {
  const file = fileURLToPath(new URL(`../src/${name}.ts`, import.meta.url))
  const child = spawn(process.execPath, ["--import", "tsx", file, ...args], { env: { ...process.env, ...env } })
  onTestFinished(() => void child.kill())
  let output = ""
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk))
  return {
    child,
    output: () => output,
    printed: (pattern: RegExp, timeout = 40_000) =>
      vi.waitFor(() => pattern.exec(output) ?? Promise.reject(new Error(`No ${pattern} in:\n${output}`)), {
        timeout
      }),
    ended: once(child, "close").then(([code]) => ({ code, output }))
  }
}

/** The lines that an example prints, which must end by itself and in success. */
export const linesOf = async (name: string) => {
  const { code, output } = await start(name).ended
  if (code !== 0) throw new Error(`${name} ended with ${code}:\n${output}`)
  return output.trimEnd().split("\n")
}
