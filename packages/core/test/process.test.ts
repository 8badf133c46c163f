import { expect, it } from "@effect/vitest"
import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"

const outputOf = async (name: string, argument: unknown, timeout = 30_000) => {
  const program = fileURLToPath(new URL(`programs/${name}.mjs`, import.meta.url))
  return (await promisify(execFile)(process.execPath, ["--expose-gc", program, String(argument)], { timeout })).stdout
}

it.each([0, 50, 200])("a script whose call is cancelled after %i ms exits by itself", async (delay) => {
  expect(await outputOf("cancel-early", delay)).toBe("Cancelled\n")
})

it.each(["slow", "quick"])("a %s worker that restarts itself from onOutcome ends with the layer", async (kind) => {
  expect(await outputOf("restarting-worker", kind)).toContain("ran 0 times after the layer closed\n")
})

it.each(["work", "onOutcome"])(
  "a chain of 100,000 jobs, each started by the %s of the last, holds on to none of them",
  async (link) => {
    const heaps = JSON.parse(await outputOf("job-chain", link, 300_000))
    // Bytes for each job: one object kept for each would be more.
    expect((heaps[9] - heaps[0]) / 90_000).toBeLessThan(16)
  },
  300_000
)
