// Each test knows only the alert. It reads the cause off the page, and only then asks the example whether that is right.
import { describe, expect, it } from "vitest"
import { button, fact, names, shows, soon } from "../../support/adminPage.js"
import { chromium, find, redis } from "../../support/programs.js"
import { stage } from "./stage.js"

describe.skipIf(find(chromium) === undefined || find(redis) === undefined)("an operator", { timeout: 240_000 }, () => {
  it("sees the slow upstream of a pile-up first, and the requests that wait on it, and frees them", async () => {
    const { cause, page, rows } = await stage("pile-up")
    await rows.first().waitFor()
    const [first, , count] = await rows.first().locator("td").allTextContents()
    expect([first, count]).toEqual([`GET ${await cause()}`, expect.stringMatching(/^5,00\d$/)])

    await rows.last().getByRole("button").click()
    await page.locator("tr:has(.branch) .open").first().waitFor()
    expect(await rows.nth(1).textContent()).toContain(first.replace("GET ", ""))

    await page.goBack()
    await button(page, first).click()
    await button(page, "Cancel filtered").click()
    await button(page, "Yes, cancel").dblclick()
    await page.getByText(/^Cancelled 5,00\d calls\.$/).waitFor({ timeout: 120_000 })
    // The requests have their answers, and the healthy streams run on.
    await button(page, "Clear").click()
    await button(page, "Operations").click()
    await soon(() => rows.first().innerText()).toMatch(/^GET \/events\/:id \(response body\)\s+300\s/)
    await shows(page, /^30\d calls in \d groups?/)
  })

  it("follows one stuck request through three services to its query, and cancels only that", async () => {
    const { alert, cause, page, rows } = await stage("stuck")
    await button(page, "Calls").click()
    await names(page).toHaveLength(20)
    await page.getByLabel("Description").fill(`/checkouts/${/\d+/.exec(alert)?.[0]}`)
    await names(page).toHaveLength(2)
    await button(rows.first(), /^trace /).click()
    await names(page).toHaveLength(5)
    expect(new Set(await page.locator(".about > span > bdi").allTextContents()).size).toBe(3)

    await rows.last().locator(".open").click()
    expect(await fact(page, "Waiting on").locator("pre").textContent()).toBe(await cause())
    await button(page, "Close").click()
    await button(page, "Cancel filtered").click()
    await shows(page, "Cancel 5 matching calls?")
    await button(page, "Yes, cancel").dblclick()
    await shows(page, /^Cancelled \d calls\.$/)
    await page.goBack()
    await shows(page, "No call matches the filter.")
    await page.goBack()
    await names(page).toHaveLength(15)
  })

  it("finds the instance that holds up a deploy, the job that holds it, and a timeout among the refusals, and lets it leave", async () => {
    const { cause, page, rows } = await stage("deploy")
    await shows(page, "1 of 3 instances draining")
    await button(page, "Instances").click()
    await soon(() => page.locator("td.state").allTextContents()).toEqual(["Draining", "Live", "Live"])
    await rows.first().getByRole("button").click()
    await shows(page, "1 matching call")
    const found = await rows.locator(".open").textContent()
    expect(found).toBe(await cause())
    // Its own timeout is an hour, but the drain ends within five minutes.
    expect(await rows.locator(".left").textContent()).toMatch(/^[0-4] m/)
    await soon(() => page.locator(".recent li b").allTextContents()).toEqual([
      "Refused during a shutdown",
      "Timed out at its deadline"
    ])

    await button(page, `Cancel ${found}`).dblclick()
    await shows(page, "Cancelled 1 call.")
    await shows(page, "Live · 2 instances")
    await page.goBack()
    await page.mouse.move(0, 0)
    await soon(() => page.locator("td.state").allTextContents()).toEqual(["Live", "Live"])
    await soon(() => page.locator("td.count").allTextContents()).toEqual(["1", "1"])
  })
})
