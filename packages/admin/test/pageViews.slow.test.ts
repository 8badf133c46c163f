import { Effect } from "effect"
import { describe, expect, it } from "vitest"
import { button, fact, names, shows, signIn, soon } from "../../../support/adminPage.js"
import { chromium, find } from "../../../support/programs.js"
import { backend, query, token } from "./harness.js"

describe.skipIf(find(chromium) === undefined)("the page", () => {
  it("opens on groups, largest first, and a group leads to its calls with their children", async () => {
    const { hang, service, url } = await backend()
    await hang({ description: "a stream" })
    for (const id of [1, 2]) {
      const child = service.run(Effect.never, { description: `query ${id}` })
      await hang({ description: `GET /users/${id}`, operation: "GET /users/:id" }, child)
    }
    const page = await signIn(url, token)
    await shows(page, "5 calls in 4 groups, largest first")
    expect(await page.locator("tbody tr").first().innerText()).toMatch(/^GET \/users\/:id\s+2\s+[\d.]+ m?s$/)
    await button(page, "GET /users/:id").click()
    await names(page).toEqual(["GET /users/1", "query 1", "GET /users/2", "query 2"])
    await page.goBack()
    await shows(page, "5 calls in 4 groups")
  })

  it("groups by a label that it offers, and by instance", async () => {
    const { hang, instance, url } = await backend()
    for (const tenant of ["a", "b", "b"]) await hang({ description: `for ${tenant}`, labels: { tenant } })
    const page = await signIn(url, token)
    await button(page, "Labels").click()
    await button(page, "tenant").click()
    await names(page).toEqual(["b", "a"])
    await button(page, "a").click()
    await names(page).toEqual(["for a"])
    await button(page, "Instances").click()
    await soon(() => page.locator("tbody td").allTextContents()).toMatchObject({ 0: instance, 1: "Live", 2: "1" })
  })

  it.each(["mouse", "touch", "keyboard"])("opens all of a call's text and what it waits on, by %s", async (way) => {
    const { hang, url } = await backend({ openSpans: true })
    const [description, note] = [`${"long ".repeat(1000)}the end`, `${"n".repeat(3000)}!`]
    await hang({ description, labels: { note } }, Effect.withSpan(query("SELECT 1"), "Users.load"))
    const page = await signIn(`${url}?view=calls`, token, { hasTouch: way === "touch" })
    const name = page.locator("td.name .open")
    await name.waitFor()
    const focused = () => name.evaluate((element) => element === document.activeElement)
    if (way === "keyboard") {
      for (let tabs = 0; tabs < 20 && !(await focused()); tabs++) await page.keyboard.press("Tab")
      await page.keyboard.press("Enter")
    } else await (way === "touch" ? name.tap() : name.click())

    await soon(() => page.locator("dialog h2").textContent()).toBe(description)
    expect(await fact(page, "Labels").textContent()).toBe(`note:${note}`)
    expect(await fact(page, "Waiting on").innerText()).toMatch(/^Users.load\s+sql.execute\s+SELECT 1$/)
    await page.keyboard.press("Escape")
    await soon(focused).toBe(true)
  })

  it("goes from a call to its relatives, copies its trace id, and says when it has ended", async () => {
    const { hang, run, service, url } = await backend()
    const child = service.run(Effect.never, { description: "child" })
    const parent = await run(Effect.withSpan(service.start(child, { description: "parent" }), "request"))
    await hang({ description: "other" })
    const page = await signIn(`${url}?view=calls`, token, { permissions: ["clipboard-read", "clipboard-write"] })
    await button(page, "parent").click()
    await shows(fact(page, "Waiting on"), "openSpans option")
    await button(fact(page, "Children"), "child").click()
    await button(fact(page, "Parent"), "parent").click()
    await button(page, "Copy").click()
    await button(page, "Copied").waitFor()
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe((await run(service.list()))[0].traceId)
    await run(parent.cancel())
    await shows(fact(page, "State"), "Cancelled on request")
    await button(page, "Show the trace").click()
    await shows(page, "No call matches the filter.")
  })

  it("keeps a timeout in Recent through a flood of refusals, with what it was waiting on", async () => {
    const { hang, run, service, url } = await backend({ maxInFlight: 1, openSpans: true })
    await run(Effect.ignore(service.run(query("SELECT 1"), { description: "report", timeout: 200 })))
    await hang()
    await run(Effect.repeatN(Effect.ignore(service.run(Effect.void, { description: "turned away" })), 500))
    const page = await signIn(url, token)
    await soon(() => page.locator(".recent li").allTextContents()).toEqual([
      expect.stringMatching(/^turned away.*Refused as too many calls were in flight/),
      expect.stringMatching(/^report.*Timed out at its deadline.*waiting on SELECT 1$/)
    ])
    await button(page, "report").click()
    await shows(fact(page, "Was waiting on"), "SELECT 1")
  })

  it.each([1400, 390])("cuts neither a pod's name, nor an id, nor a label at %i px", async (width) => {
    const { hang, url } = await backend({ instance: "shop-api-7d9f8c6b5d-x2k4q" })
    const labels = { tenant: "northwind-traders", user: "ann.lee@example.com", region: "eu-central-1" }
    await hang({ description: "GET /orders/0b6e2f0c-6a53-4c0e-9d1e-3f1f4c7a9b21/items", labels })
    const page = await signIn(`${url}?view=calls`, token, { viewport: { width, height: 800 } })
    await shows(page, "region:eu-central-1")
    expect(await page.locator("td.name").textContent()).toMatch(/3f1f4c7a9b21\/items.*x2k4q-\w{8}.*ann.lee@example.com/)
    const spilling = await page
      .locator("td.name")
      .evaluate(
        (cell) =>
          [...cell.querySelectorAll("bdi")].filter(
            (text) => text.getBoundingClientRect().right > cell.getBoundingClientRect().right
          ).length
      )
    expect([spilling, await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)]).toEqual([0, true])
  })
})
