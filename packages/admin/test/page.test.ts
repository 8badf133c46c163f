import { Fleet } from "@effect-inflight/fleet"
import { Effect, Layer } from "effect"
import { describe, expect, it } from "vitest"
import { button, names, shows, signIn, soon } from "../../../support/adminPage.js"
import { chromium, find } from "../../../support/programs.js"
import { backend, readToken, token } from "./harness.js"

/** Opens the list of calls. The page itself opens on groups. */
const open = (url: string, given = token, options = {}) =>
  signIn(url.includes("?") ? url : `${url}?view=calls`, given, options)

describe.skipIf(find(chromium) === undefined)("the list of calls", () => {
  it("shows a call as it appears, filters it, and cancels it for its caller", async () => {
    const { hang, run, running, service, url } = await backend()
    const page = await open(url)
    await shows(page, "No calls in flight.")
    const caller = run(Effect.flip(service.run(Effect.never, { description: "export", labels: { user: "Ann Lee" } })))
    await hang({ description: "import" })
    await names(page).toEqual(["export", "import"])

    await button(page, "user:Ann Lee").click()
    await names(page).toEqual(["export"])
    await page.getByLabel("Description").fill("port")
    await soon(() => page.url()).toBe(`${url}?description=port&label=user%3AAnn+Lee`)
    await page.reload()
    await names(page).toEqual(["export"])

    await button(page, "Cancel export").click()
    expect(await caller).toMatchObject({ _tag: "Cancelled", reason: "Requested" })
    await shows(page, "Cancelled on request")
    expect(await running()).toBe(1)
  })

  it("puts children under their parent, marks stopping work, and draws time left and history", async () => {
    const { hang, run, service, url } = await backend()
    const later = Effect.unsafeMakeLatch()
    await hang(
      { description: "parent", timeout: "1 hour" },
      later.whenOpen(service.run(Effect.never, { description: "child" }))
    )
    await hang({ description: "stuck", timeout: 1 }, Effect.uninterruptible(Effect.async(() => {})))
    await run(later.open)
    const page = await open(url)
    await names(page).toEqual(["parent", "child", "stuck"])
    expect(await page.locator("tr.stopping").textContent()).toMatch(/stuck.*stopping/)
    expect(await page.locator("tr:has(.branch) .left").textContent()).toMatch(/^59 m/)
    await shows(page, "Timed out at its deadline")
    await shows(page, "peak 3")
    expect(await page.locator("dd").allTextContents()).toEqual(["2", "1", "0", "0", "1", "0"])
    expect(await page.locator("path.running").getAttribute("d")).toMatch(/^M[\d.]+ 1H[\d.]+V0H/)
  })

  it("asks before it cancels the filtered or all, and says how many", async () => {
    const { hang, running, url } = await backend()
    for (const at of ["10:30", "10:30", "11:00", "12:00", "13:00"]) await hang({ labels: { at } })
    const page = await open(`${url}/?label=at:10:30`)
    await button(page, "Cancel filtered").click()
    await shows(page, "Cancel 2 matching calls?")
    await page.keyboard.press("Enter")
    await page.getByRole("dialog").waitFor({ state: "detached" })
    await button(page, "Cancel filtered").click()
    await button(page, "Yes, cancel").click()
    await shows(page, "Cancelled 2 calls.")
    await page.mouse.move(0, 0)
    await shows(page, "No call matches the filter.")

    await button(page, "Cancel all").click()
    await shows(page, "Cancel all 3 running calls?")
    expect(await running()).toBe(3)
    await button(page, "Yes, cancel").click()
    await soon(running).toBe(0)
  })

  it("says what is wrong with a filter, and cannot cancel by it", async () => {
    const { hang, url } = await backend()
    await hang()
    const page = await open(url)
    await page.getByLabel("Older than").fill("30")
    await shows(page, /^Older than: .*unit/)
    expect(await button(page, "Cancel filtered").isDisabled()).toBe(true)
  })

  it("keeps a row under the pointer while the calls above it end and the fleet changes", async () => {
    let unreachable: Array<string> = []
    const flaky = Effect.map(Fleet, (fleet) => ({
      ...fleet,
      stats: Effect.map(fleet.stats, (all) => ({ ...all, unreachable }))
    }))
    const { hang, run, url } = await backend({ fleet: Layer.provide(Layer.effect(Fleet, flaky), Fleet.layerLocal()) })
    const [first, second] = [await hang({ description: "first" }), await hang({ description: "second" })]
    await hang({ description: "third" })
    const page = await open(url)
    await button(page, "Cancel second").hover()
    await shows(page, "Held while you point")
    await run(first.cancel())
    await hang({ description: "fourth" })
    unreachable = ["api-2"]
    await page.locator("tr.gone").waitFor()
    await shows(page, "1 of 2 instances unreachable, and not shown: api-2")
    await names(page).toEqual(["first", "second", "third", "fourth"])

    await page.mouse.down()
    await page.mouse.up()
    expect((await run(second.await))._tag).toBe("Cancelled")
    await page.mouse.move(0, 0)
    await names(page).toEqual(["third", "fourth"])
  })

  it("works by keyboard, and the focus stays on its row", async () => {
    const { hang, run, url } = await backend()
    const [first, second] = [await hang({ description: "first" }), await hang({ description: "second" })]
    const page = await open(url)
    await button(page, "Cancel second").waitFor()
    const focused = () => page.evaluate(() => document.activeElement?.ariaLabel)
    for (let tabs = 0; tabs < 20 && (await focused()) !== "Cancel second"; tabs++) await page.keyboard.press("Tab")
    await run(first.cancel())
    await page.locator("tr.gone").waitFor()
    await page.keyboard.press("Enter")
    expect((await run(second.await))._tag).toBe("Cancelled")
    await soon(() => page.locator("tr.gone").count()).toBe(2)
    expect(await focused()).toBe("Cancel second")
  })

  it("fits a narrow dark screen, where a tap asks first", async () => {
    const { hang, running, url } = await backend()
    await hang({ description: "long".repeat(50), labels: { key: "long".repeat(50) } })
    const page = await open(url, token, { viewport: { width: 340, height: 700 }, hasTouch: true, colorScheme: "dark" })
    await page.locator("td.action button").tap()
    await shows(page, /^Cancel longlong.*\?$/)
    const look = await page.evaluate(() => [
      document.documentElement.scrollWidth <= 340,
      getComputedStyle(document.body).backgroundColor
    ])
    expect([...look, await running()]).toEqual([true, "rgb(15, 18, 23)", 1])
    await button(page, "Yes, cancel").tap()
    await soon(running).toBe(0)
  })

  it("shows markup as text, and cuts very long text", async () => {
    const { hang, url } = await backend()
    const markup = '<img src=x onerror="document.title=1"></script><u>x</u>'
    await hang({ description: markup, labels: { [markup]: markup } })
    await hang({ description: markup, timeout: 1 })
    await hang({ description: "x".repeat(1_000_000) })
    const page = await open(url)
    await names(page).toEqual([markup, `${"x".repeat(300)}…`])
    await soon(() => page.locator(".recent li > button").allTextContents()).toEqual([markup])
    expect([await page.locator("img, u").count(), await page.title()]).toEqual([0, "In flight"])
  })

  it("refuses a wrong token, and has no cancel buttons for a read token", async () => {
    const { hang, url } = await backend()
    await hang({ description: "export" })
    await shows(await open(url, "ünsendable €"), "That token was not accepted.")
    const page = await open(url, "the-token-that-is-wrong")
    await shows(page, "That token was not accepted.")
    await page.getByLabel("Token").fill(` ${readToken} `)
    await button(page, "Sign in").click()
    await shows(page, "Read only")
    await names(page).toEqual(["export"])
    expect(await page.getByRole("button", { name: /cancel/i }).count()).toBe(0)
    await button(page, "Sign out").click()
    await page.reload()
    await page.getByLabel("Token").waitFor()
  })

  it("says when the connection is lost, keeps what it had, and recovers", async () => {
    const before = await backend()
    await before.hang({ description: "before" })
    const page = await open(before.url)
    await names(page).toEqual(["before"])
    await before.close()
    await shows(page, "Connection lost. Trying again.")
    await names(page).toEqual(["before"])
    const after = await backend({ port: Number(new URL(before.url).port) })
    await after.hang({ description: "after" })
    await names(page).toEqual(["after"])
    await shows(page, "Live · 1 instance")
  })
})
