import { Effect } from "effect"
import { describe, expect, it } from "vitest"
import { button, fact, names, restOn, shows, signIn, soon } from "../../../support/adminPage.js"
import { chromium, find } from "../../../support/programs.js"
import { backend, query, token } from "./harness.js"

const laptop = { viewport: { width: 1280, height: 800 } }
const neverStops = Effect.uninterruptible(Effect.async(() => {}))

describe.skipIf(find(chromium) === undefined)("the page, handled as people do", () => {
  it("cancels one call on a double click, though another's Cancel lies beneath the dialog", async () => {
    const { hang, running, url } = await backend()
    for (let n = 1; n <= 20; n++) await hang({ description: `job ${n}` })
    const page = await signIn(`${url}?view=calls`, token, laptop)
    const cancels: Array<unknown> = []
    page.on("request", (request) => request.method() === "POST" && cancels.push(request.postDataJSON().id))
    await button(page, "job 1").click()
    await button(page, "Cancel this call").click()
    const yes = await button(page, "Yes, cancel").boundingBox()
    const beneath = await button(page, "Cancel job 5").boundingBox()
    await page.mouse.click(yes.x + 5, yes.y + 5)
    await page.getByRole("dialog").first().waitFor({ state: "detached" })
    // The browser counts the clicks. This second one is put right on a Cancel, wherever the fonts have placed it.
    await page.mouse.move(beneath.x + 5, beneath.y + 5)
    await page.mouse.down({ clickCount: 2 })
    await page.mouse.up({ clickCount: 2 })
    await shows(page, "Cancelled 1 call.")

    await button(page, "Cancel job 20").dblclick()
    await soon(running).toBe(18)
    expect(cancels).toEqual([1, 20])
  })

  it("opens no call on a double click of its group, or when Enter is held down", async () => {
    const { hang, url } = await backend()
    await hang({ description: "export" })
    const page = await signIn(url, token, laptop)
    await button(page, "export").dblclick({ delay: 300 })
    await shows(page, "1 matching call")
    expect(await page.getByRole("dialog").count()).toBe(0)

    await button(page, "Cancel all").focus()
    await page.keyboard.down("Enter")
    await shows(page, "Cancel all 1 running call?")
    await page.keyboard.down("Enter")
    expect(await page.getByRole("dialog").count()).toBe(1)
  })

  it("holds Recent under a resting pointer, and says how much is waiting", async () => {
    const { hang, run, url } = await backend()
    const end = async (description: string) => run((await hang({ description })).cancel())
    await end("first")
    const page = await signIn(url, token, laptop)
    const under = await restOn(button(page, "first"))
    await shows(page.locator(".recent"), "Held")
    await end("second")
    await shows(page, "Held · 1 new")
    expect(await under()).toBe("first")
    await page.mouse.move(0, 0)
    await soon(() => page.locator(".recent .open").allTextContents()).toEqual(["second", "first"])
  })

  it("shows a held call's present statement, and moves no row for it", async () => {
    const { hang, run, url } = await backend({ openSpans: true })
    const statements = ["SELECT 1", `UPDATE ${"a_long_name, ".repeat(8)}`, "COMMIT"]
    const done = statements.map(() => Effect.unsafeMakeLatch())
    await hang(
      { description: "report" },
      Effect.forEach(statements, (statement, n) => Effect.raceFirst(query(statement), done[n].await))
    )
    await hang({ description: "below" })
    const page = await signIn(`${url}?view=calls`, token, laptop)
    await restOn(button(page, "Cancel below"))
    await shows(page, "Held while you point")
    const place = await button(page, "Cancel below").boundingBox()
    for (const [n, statement] of statements.entries()) {
      await soon(() => page.locator(".statement").textContent()).toBe(statement)
      expect(await button(page, "Cancel below").boundingBox()).toEqual(place)
      await run(done[n].open)
    }
  })

  it("says that it is cancelling for as long as that takes, and then how many", async () => {
    const { hang, url } = await backend()
    await hang()
    const page = await signIn(url, token)
    await button(page, "Cancel all").waitFor()
    await page.clock.install()
    await button(page, "Cancel all").click()
    let release: () => Promise<void>
    await page.route("**/api/cancel", (route) => void (release = () => route.continue()))
    await button(page, "Yes, cancel").click()
    await shows(page, "Cancelling…")
    await soon(() => release).toBeDefined()
    await page.clock.fastForward("02:00")
    await shows(page, "Cancelling…")
    await release()
    await shows(page, "Cancelled 1 call.")
    expect(await page.getByRole("status").textContent()).toBe("Cancelled 1 call.")
  })

  it("dates a detail that is opened after the backend has died, and offers no Cancel", async () => {
    const { close, hang, url } = await backend()
    await hang({ description: "export" })
    const page = await signIn(`${url}?view=calls`, token)
    await names(page).toEqual(["export"])
    await close()
    await shows(page, "Connection lost. Trying again.")
    await button(page, "export").click()
    await shows(fact(page, "State"), /^As of \d\d:\d\d:\d\d: Running for/)
    expect(await button(page, "Cancel this call").count()).toBe(0)
  })

  it("dates what it shows while the backend is silent", async () => {
    const { hang, url } = await backend()
    await hang({ description: "export" })
    const page = await signIn(`${url}?view=calls`, token)
    await names(page).toEqual(["export"])
    await page.route("**/api/**", () => {})
    await shows(page, /Waiting for an answer. Showing \d/)
    await shows(page.locator(".in-flight"), /As of \d/)
  })

  it("counts only the running calls before a cancel, however many are stopping", async () => {
    const { hang, run, service, url } = await backend()
    for (let n = 0; n < 300; n++) await hang({ description: "job" }, neverStops)
    await run(service.cancelAll())
    for (let n = 0; n < 5; n++) await hang({ description: "job" })
    const page = await signIn(`${url}?description=job`, token)
    await button(page, "Cancel filtered").click()
    await shows(page, "Cancel 5 matching calls?")
    await button(page, "Yes, cancel").click()
    await shows(page, "Cancelled 5 calls.")
    await soon(() => button(page, "Cancel filtered").isDisabled()).toBe(true)
  })

  it("goes Back one filter or view at a time, and leaves no dialog open", async () => {
    const { hang, url } = await backend()
    for (const description of ["export", "import"]) await hang({ description })
    const page = await signIn(url, token)
    await button(page, "Calls").click()
    await button(page, "Calls").click()
    for (const typed of ["port", "x"]) {
      await page.getByLabel("Description").pressSequentially(typed)
      await page.keyboard.press("Enter")
    }
    await shows(page, "No call matches the filter.")
    await page.goBack()
    await shows(page, "2 matching calls")
    await button(page, "Cancel filtered").click()
    await shows(page, "Cancel 2 matching calls?")
    await page.goBack()
    await page.getByRole("dialog").waitFor({ state: "detached" })
    expect([page.url(), await page.getByLabel("Description").inputValue()]).toEqual([`${url}?view=calls`, ""])
    await button(page, "export").click()
    await page.goBack()
    await page.getByRole("dialog").waitFor({ state: "detached" })
    await shows(page, "2 calls in 2 groups")
    await page.goForward()
    await shows(page, "2 calls, oldest first")
  })

  it("keeps the keyboard's place when Enter on a group, or on Clear, takes its button away", async () => {
    const { hang, url } = await backend()
    await hang({ description: "export" })
    const page = await signIn(url, token)
    const focused = () => page.evaluate(() => document.activeElement.ariaLabel)
    await button(page, "export").press("Enter")
    await soon(focused).toBe("Calls")
    await shows(page, "1 matching call")
    await page.keyboard.press("Tab")
    expect(await focused()).toBe("1 matching call, oldest first")
    await button(page, "Clear").press("Enter")
    await soon(focused).toBe("Calls")
  })

  it("opens for no token while the backend is down", async () => {
    const { close, url } = await backend()
    const page = await signIn(url, "the-token-that-is-wrong")
    await shows(page, "That token was not accepted.")
    await close()
    await button(page, "Sign in").click()
    await shows(page, "The token could not be checked. Connection lost.")
    expect(await button(page, "Sign out").count()).toBe(0)
  })

  it("shows all of the header's text at 390 px", async () => {
    const { hang, run, service, url } = await backend({ instance: "shop-api-7d9f8c6b5d-x2k4q" })
    await hang()
    await run(Effect.forkDaemon(service.drain("1 hour")))
    const page = await signIn(url, token, { viewport: { width: 390, height: 800 } })
    await shows(page, "1 of 1 instance draining")
    const cut = await page
      .locator("header, header *")
      .evaluateAll((all) => all.filter((it) => it.scrollHeight > it.clientHeight + 1 && it.clientHeight > 0).length)
    expect(cut).toBe(0)
  })
})
