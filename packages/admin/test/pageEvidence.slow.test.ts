import { Effect, Redacted } from "effect"
import { describe, expect, it } from "vitest"
import { button, fact, shows, signIn, soon } from "../../../support/adminPage.js"
import { chromium, find } from "../../../support/programs.js"
import { backend, token } from "./harness.js"

describe.skipIf(find(chromium) === undefined)("what the page keeps of an incident", () => {
  it("applies the filter to Recent", async () => {
    const { hang, run, url } = await backend()
    for (const user of ["42", "7", "7"]) {
      await run((await hang({ description: `export for ${user}`, labels: { user } })).cancel())
    }
    const page = await signIn(url, token)
    const recent = () => soon(() => page.locator(".recent .open").allTextContents())
    await recent().toHaveLength(3)
    await page.getByLabel("Labels").fill("user:42")
    await recent().toEqual(["export for 42"])
    await page.getByLabel("Description").fill("import")
    await shows(page.locator(".recent"), "None matches the filter so far.")
    await page.getByLabel("Labels").fill("42")
    await shows(page.locator(".recent"), "The filter cannot be read.")
  })

  it("names the child that a timed-out call waited on, and leads to it", async () => {
    const { run, service, url } = await backend()
    const charge = service.run(Effect.never, { description: "charge the card" })
    await run(Effect.ignore(service.run(charge, { description: "checkout", timeout: "300 millis" })))
    const page = await signIn(`${url}?description=checkout`, token)
    await shows(page.locator(".recent li"), "waiting on charge the card")
    await button(page, "checkout").click()
    await button(fact(page, "Was waiting on"), "charge the card").click()
    await shows(fact(page, "State"), "Timed out with the call around it")
  })

  it("shows whose token is in use, and has a cancel logged with that name and its comment", async () => {
    const anns = "the-token-that-ann-has"
    const namedTokens = [{ name: "Ann Lee", token: Redacted.make(anns) }]
    const { hang, notes, run, url } = await backend({ admin: { namedTokens } })
    const call = await hang()
    await shows((await signIn(url, token)).locator("header"), "Shared token")
    const page = await signIn(url, anns)
    await shows(page.locator("header"), "Token of Ann Lee")
    await button(page, "Cancel all").click()
    await page.getByLabel("Comment for the log (optional)").fill("ticket 4711")
    await button(page, "Yes, cancel").click()
    await shows(page, "Cancelled 1 call.")
    expect(notes).toMatchObject([{ tokenName: "Ann Lee", comment: "ticket 4711", count: 1 }])
    expect(await run(call.await)).toMatchObject({ error: { details: "Cancelled from the admin page" } })
  })
})
