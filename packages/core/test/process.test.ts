import { expect, it } from "@effect/vitest"
import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"

it.each([0, 50, 200])("a script whose call is cancelled after %i ms exits by itself", async (delay) => {
  const program = fileURLToPath(new URL("programs/cancel-early.mjs", import.meta.url))
  const { stdout } = await promisify(execFile)(process.execPath, [program, String(delay)], { timeout: 30_000 })
  expect(stdout).toBe("Cancelled\n")
})
