import { Effect } from "effect"
import { describe, it } from "vitest"
import { names, shows, signIn } from "../../../support/adminPage.js"
import { chromium, find } from "../../../support/programs.js"
import { backend, token } from "./harness.js"

describe.skipIf(find(chromium) === undefined)("the list of calls", () => {
  it("shows the oldest and the total of 100,000 calls", async () => {
    const { run, service, url } = await backend()
    const ids = Array.from({ length: 100_000 }, (_, index) => index + 1)
    await run(Effect.forEach(ids, (n) => service.start(Effect.never, { description: `job ${n}` }), { discard: true }))
    const page = await signIn(`${url}?view=calls`, token)
    await shows(page, "The oldest 200 of 100,000 calls")
    await names(page).toEqual(ids.slice(0, 200).map((n) => `job ${n}`))
    await page.getByLabel("Description").fill("job 99999")
    await names(page).toEqual(["job 99999"])
  }, 300_000)
})
