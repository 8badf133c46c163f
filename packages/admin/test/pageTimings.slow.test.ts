import { Effect } from "effect"
import { describe, expect, it } from "vitest"
import { button, names, restOn, shows, signIn, soon } from "../../../support/adminPage.js"
import { chromium, find } from "../../../support/programs.js"
import { backend, token } from "./harness.js"

/** Checkout runs into its timeout, and search is far from its own. */
const shop = async (options: Parameters<typeof backend>[0] = {}) => {
  const server = await backend(options)
  const call = (operation: string | undefined, work: Effect.Effect<unknown, unknown>, timeout = "1 hour") =>
    server.run(Effect.ignore(server.service.run(work, { operation, timeout })))
  await call("POST /checkout", Effect.never, "500 millis")
  for (const work of [Effect.void, Effect.void, Effect.fail("no")]) await call("GET /search", work)
  await call(undefined, Effect.void)
  return { ...server, call }
}

describe.skipIf(find(chromium) === undefined)("the view of timings", () => {
  it("shows outcomes and times beside the timeout, marks a p99 near it, and leads to the calls", async () => {
    const { hang, url } = await shop()
    for (const operation of ["POST /checkout", "GET /search"]) await hang({ operation })
    const page = await signIn(url, token)
    await button(page, "Timings").click()
    await button(page, "Last hour").click()
    await shows(page, "1 near its timeout")
    const cells = (operation: string) =>
      page.locator("tr", { has: button(page, operation) }).locator(".succeeded, .failed, .timedOut, .timeout")
    expect(await cells("POST /checkout").allTextContents()).toEqual(["0", "0", "1", "500 ms"])
    expect(await cells("GET /search").allTextContents()).toEqual(["2", "1", "0", "60 min"])
    expect(await page.locator("tr.near .name").allTextContents()).toEqual(["POST /checkout"])

    await button(page.locator(".timings"), "POST /checkout").click()
    await shows(page, "1 matching call")
    await shows(page.locator(".recent"), "Timed out at its deadline")
    await page.goBack()
    await shows(page, "1 near its timeout")
    expect(page.url()).toBe(`${url}?view=timings&window=hour`)
  })

  it("sorts by a heading or from the list, keeps that in the address, and holds rows under the pointer", async () => {
    const { call, url } = await shop()
    const page = await signIn(`${url}?view=timings&window=hour`, token)
    await button(page, "Operation").click()
    await names(page).toEqual(["GET /search", "POST /checkout", "All other calls"])
    await page.getByLabel("Sort by").selectOption("succeeded")
    await page.reload()
    await names(page).toEqual(["GET /search", "All other calls", "POST /checkout"])

    const under = await restOn(button(page, "GET /search"))
    await shows(page, "Held while you point")
    for (let n = 0; n < 7; n++) await call("POST /checkout", Effect.void)
    await soon(() => page.locator("td.succeeded").allTextContents()).toEqual(["2", "1", "7"])
    expect(await under()).toContain("GET /search")
    await page.mouse.move(0, 0)
    await names(page).toEqual(["POST /checkout", "GET /search", "All other calls"])
  })

  it("finds a row by the filter's text, and says which condition does not apply", async () => {
    const page = await signIn(`${(await shop()).url}?view=timings&window=hour&label=user:42`, token)
    await shows(page, "“Labels” does not apply here")
    await page.getByLabel("Description").fill("Search")
    await names(page).toEqual(["GET /search"])
    await page.getByLabel("Description").fill("nothing")
    await shows(page, "No operation matches the filter in the last hour.")
  })

  it("shows every figure at 390 px", async () => {
    const { url } = await shop()
    const page = await signIn(`${url}?view=timings&window=hour`, token, { viewport: { width: 390, height: 800 } })
    await names(page).toHaveLength(3)
    const inView = await page
      .locator("tr.near td[data-name]")
      .evaluateAll(
        (cells) => cells.filter((it) => it.clientWidth > 0 && it.getBoundingClientRect().right <= 390).length
      )
    expect(inView).toBe(10)
  })
})
