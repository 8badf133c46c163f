import { expect, it } from "@effect/vitest"
import { outputOf } from "./programs/outputOf.js"

it.each([0, 50, 200])("a script whose call is cancelled after %i ms exits by itself", async (delay) => {
  expect(await outputOf("cancel-early", delay)).toBe("Cancelled\n")
})

it.each(["slow", "quick"])("a %s worker that restarts itself from onOutcome ends with the layer", async (kind) => {
  expect(await outputOf("restarting-worker", kind)).toContain("ran 0 times after the layer closed\n")
})
