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
    ["description=https://shop.example/Orders?page=2", "with the path of this URL"]
  ])("offers what %s just misses", async (query, how) => {
    const { ids, url } = await shop()
    const page = await signIn(`${url}?${query}`, token)
    await button(page, `Show 1 call ${how}`).click()
    await names(page).toEqual(["GET /Orders"])
    await button(page, "Cancel filtered").click()
    await button(page, "Yes, cancel").click()
    await soon(() => ids("")).toEqual([2])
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
