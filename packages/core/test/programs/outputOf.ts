import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"

export const outputOf = async (name: string, argument: unknown, timeout = 30_000) => {
  const program = fileURLToPath(new URL(`${name}.mjs`, import.meta.url))
  return (await promisify(execFile)(process.execPath, ["--expose-gc", program, String(argument)], { timeout })).stdout
}
