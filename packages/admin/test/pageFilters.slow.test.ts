import { Effect } from "effect"
import { describe, expect, it } from "vitest"
import { button, names, shows, signIn, soon } from "../../../support/adminPage.js"
import { chromium, find } from "../../../support/programs.js"
import { backend, token } from "./harness.js"

const shop = async () => {
  const server = await backend()
  await server.hang({ description: "GET /Orders", labels: { user: "42", city: "Zürich", "k8s:ns": "prod" } })
  await server.hang({ description: "GET /caf%C3%A9", labels: { user: "7" } })
  return server
}

describe.skipIf(find(chromium) === undefined)("the page's filter", () => {
  it("reads labels and text as people type them, and cancels the calls that it lists", async () => {
    const { ids, url } = await shop()
    const page = await signIn(`${url}?view=calls`, `Bearer "${token}"`)
    await page.getByLabel("Description").fill("café")
    await names(page).toEqual(["GET /caf%C3%A9"])
    for (const typed of ['user:"42"', "user=42", "city:Zu\u0308rich", "user:42, city:Zürich"]) {
      await button(page, "Clear").click()
      await names(page).toHaveLength(2)
      await page.getByLabel("Labels").fill(typed)
      await names(page).toEqual(["GET /Orders"])
    }
    await button(page, "Cancel filtered").click()
    await button(page, "Yes, cancel").click()
    await soon(() => ids("")).toEqual([2])
  })

  it("follows the chip of a label whose key holds a colon, also after a reload", async () => {
    const page = await signIn(`${(await shop()).url}?view=calls`, token)
    await button(page, "k8s:ns:prod").click()
    await names(page).toEqual(["GET /Orders"])
    await page.reload()
    await names(page).toEqual(["GET /Orders"])
  })

  it.each([
    ["description=orders", "if case is ignored"],
    ["label=city:zürich", "whose label city is Zürich"],
    ["label=k8s:ns:prod", "whose label k8s:ns is prod"],
    ["description=https://shop.example/Orders?page=2", "with the path of this URL"],
    ["description=GET /Ord…", "that start like this"],
    ["label=CITY:zürich", "whose label city is Zürich"],
    ["description=user:42", "with the label user:42"],
    ["description=prod", "with the label k8s:ns:prod"]
  ])("offers what %s just misses", async (query, how) => {
    const { ids, url } = await shop()
    const page = await signIn(`${url}?${query}`, token)
    await button(page, `Show 1 call ${how}`).click()
    await names(page).toEqual(["GET /Orders"])
    await button(page, "Cancel filtered").click()
    await button(page, "Yes, cancel").click()
    await soon(() => ids("")).toEqual([2])
  })

  it("finds a call by the trace, the id and the instance as its row shows them", async () => {
    const { instance, run, service, url } = await shop()
    await run(Effect.withSpan(service.start(Effect.never, { description: "traced" }), "request"))
    const page = await signIn(`${url}?view=calls`, token)
    const trace = await button(page, /^trace /).innerText()
    for (const [typed, offer, found] of [
      [trace, /^Show 1 call in the trace /, 1],
      [trace.slice(-8), /^Show 1 call in the trace /, 1],
      [`#3 on ${instance}`, "Show 1 call with this id", 1],
      [instance.slice(-8), `Show 3 calls on ${instance}`, 3]
    ] as const) {
      await page.getByLabel("Description").fill(typed)
      await button(page, offer).click()
      await names(page).toHaveLength(found)
      await names(page).toContain("traced")
      await button(page, "Clear").click()
    }
    await page.getByLabel("Description").fill("SELECT 1")
    await shows(page, "Description looks only in descriptions")
  })

  it.each([
    ["id=2", "Each instance has its own call #2."],
    ["olderThan=0s", "Every call is older than that."],
    ["olderThan=PT0.0S", "Every call is older than that."]
  ])("explains why %s cannot cancel, and offers no yes", async (query, why) => {
    const page = await signIn(`${(await shop()).url}?${query}`, token)
    await button(page, "Cancel filtered").click()
    await shows(page.getByRole("dialog"), why)
    expect(await page.getByRole("dialog").getByRole("button").allTextContents()).toEqual(["Close"])
  })

  it("reads a link with labels= as it was meant", async () => {
    await names(await signIn(`${(await shop()).url}?labels=user:7`, token)).toEqual(["GET /caf%C3%A9"])
  })

  it.each([
    ["user=7", "This link has “user=7”"],
    ["description=GET&description=Orders", "given twice"],
    ["label=user:7&label=42", "This link has “label=42”"],
    ["label=user:&label=city:Zürich", "No call matches the filter."],
    ["labels=user:7 42", "“42” is not key:value"],
    ["label=user:7&label=user:42", "has two values"],
    ["label=__proto__:x", "is unexpected"],
    ["instance=gone", "No instance is named gone."]
  ])("lists nothing for the link %s, and says why", async (query, why) => {
    const page = await signIn(`${(await shop()).url}?${query}`, token)
    await shows(page, why)
    expect([await page.locator("tbody tr").count(), await button(page, "Cancel filtered").isDisabled()]).toEqual([
      0,
      true
    ])
  })
})
