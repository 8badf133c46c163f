import { Effect } from "effect"
import { describe, expect, it } from "vitest"
import {
  addLimit,
  button,
  fact,
  limitRow,
  names,
  restOn,
  sendLimit,
  shows,
  signIn,
  soon
} from "../../../support/adminPage.js"
import { chromium, find } from "../../../support/programs.js"
import { backend, fleetWithGaps, readToken, token } from "./harness.js"
import { mountings } from "./mountings.js"

/** Two reports of one tenant run, and one of another. */
const shop = async (options: Parameters<typeof backend>[0] = {}) => {
  const server = await backend(options)
  const report = (tenant: string) => ({ description: `report for ${tenant}`, operation: "report", labels: { tenant } })
  for (const tenant of ["acme", "acme", "globex"]) await server.hang(report(tenant))
  /** Makes one more call, and gives the name of the limit that refused it. */
  const refusalOf = (tenant: string) =>
    server.run(
      Effect.match(server.service.run(Effect.void, report(tenant)), {
        onSuccess: () => undefined,
        onFailure: (error: any) => error.limit
      })
    )
  return { ...server, refusalOf, limits: () => server.run(server.service.limits) }
}

describe.skipIf(find(chromium) === undefined)("limits on the page", () => {
  it("limits the filtered calls, shows the limit and its refusals in every view, and removes it", async () => {
    const { notes, refusalOf, running, url } = await shop()
    const page = await signIn(`${url}?label=tenant:acme`, token)
    await button(page, "Limit filtered").click()
    await shows(page.getByRole("dialog"), "Running now: 2 matching calls.")
    await shows(page.getByRole("dialog"), "The number is for each instance.")
    await button(page, "Close").click()
    await addLimit(page, { max: 2, duration: "1h", why: "ticket 4711" })
    expect([await refusalOf("acme"), await refusalOf("globex"), await running()]).toEqual(["ticket 4711", undefined, 3])
    await shows(page.locator(".recent"), "Refused by the limit “ticket 4711”")

    await button(page, "Clear").click()
    for (const view of ["Operations", "Labels", "Instances", "Calls", "Timings"]) {
      await button(page, view).click()
      await page.getByRole("group", { name: view, exact: true }).waitFor()
      await soon(() => limitRow(page, "ticket 4711").innerText()).toMatch(/At most 2 of tenant:acme\s+2\s+1\s+59 m/)
    }
    await button(page, "ticket 4711").click()
    await names(page).toEqual(["report for acme", "report for acme"])

    await button(page, "Remove the limit ticket 4711").click()
    await page.getByLabel("Comment for the log").fill("they have fixed their loop")
    await page.keyboard.press("Enter")
    await shows(page, "The limit is removed.")
    expect(await refusalOf("acme")).toBeUndefined()
    expect(notes.at(-1)).toMatchObject({ comment: "they have fixed their loop" })
    await page.mouse.move(0, 0)
    await button(page, "Calls").focus()
    await page.locator(".limits").waitFor({ state: "detached" })
  })

  it("blocks and cancels in one action, once on a double click", async () => {
    const { limits, refusalOf, running, url } = await shop()
    const page = await signIn(`${url}?label=tenant:acme&operation=report`, token)
    await button(page, "Limit filtered").click()
    await page.getByLabel("Calls at once").fill("0")
    await shows(page, "Every matching call is refused")
    await page.getByLabel("Why").fill("flood")
    await page.getByLabel("Also cancel").check()
    await button(page, "Add the limit").dblclick()
    await shows(page, "The limit is in force. Cancelled 2 calls.")
    await shows(limitRow(page, "flood"), "Blocks tenant:acme, report")
    expect(await limits()).toMatchObject([{ max: 0, filter: { labels: { tenant: "acme" }, operation: "report" } }])
    expect([await refusalOf("acme"), await running()]).toEqual(["flood", 1])
  })

  it("can limit calls of which none runs just now, also in any case", async () => {
    const { refusalOf, url } = await shop()
    const page = await signIn(`${url}?description=INITECH&ignoreCase=true`, token)
    await addLimit(page, { max: 0, duration: " 5 minutes ", why: "<b>next</b>" })
    expect([await refusalOf("initech"), await refusalOf("acme")]).toEqual(["<b>next</b>", undefined])
    await shows(limitRow(page, "<b>next</b>"), "Blocks “INITECH”, in any case")
    await button(page.locator(".recent"), "report for initech").click()
    await shows(fact(page, "State"), "Refused by the limit “<b>next</b>”")
  })

  it("holds for the calls of a group's row, though they have only a description", async () => {
    const { hang, run, service, url } = await backend()
    for (let n = 0; n < 2; n++) await hang({ description: "export" })
    const page = await signIn(url, token)
    await button(page, "export").click()
    await addLimit(page, { max: 1, duration: "1h", why: "one at a time" })
    const refusal = await run(Effect.flip(service.run(Effect.void, { description: "export" })))
    expect(refusal).toMatchObject({ limit: "one at a time" })
    await shows(limitRow(page, "one at a time"), "It refuses only new calls")
  })

  it("says of each condition that cannot be a limit's why not, and drops none", async () => {
    const { instance, limits, url } = await shop()
    const page = await signIn(
      `${url}?label=tenant:acme&olderThan=1s&traceId=ab&id=1&parentId=1&instance=${instance}`,
      token
    )
    await button(page, "Limit filtered").click()
    const dialog = page.getByRole("dialog")
    for (const name of ["Older than", "Trace", "Instance", "Call", "Parent"]) {
      await shows(dialog, `A limit cannot have the condition “${name}”`)
    }
    expect([await dialog.getByRole("button").allTextContents(), await limits()]).toEqual([["Close"], []])
  })

  it("says in its own words which field is wrong, and keeps what was typed", async () => {
    const { limits, url } = await shop()
    const page = await signIn(`${url}?label=tenant:acme`, token)
    await sendLimit(page, { max: 1, duration: "15", why: "ticket 4711" })
    await shows(page.getByRole("alert"), /^For how long: .*unit/)
    await page.getByLabel("For how long").fill("48h")
    await page.keyboard.press("Enter")
    await shows(page.getByRole("alert"), /^For how long: .*24/)
    await page.getByLabel("For how long").fill("24h")
    await page.keyboard.press("Enter")
    await shows(page, "The limit is in force.")
    expect(await limits()).toMatchObject([{ name: "ticket 4711", max: 1 }])
  })

  it("keeps the row of a limit that ends under the pointer, so that no call's Cancel takes its place", async () => {
    const { hang, run, service, url } = await shop()
    for (let n = 0; n < 20; n++) await hang()
    const { id } = await run(service.addLimit({ name: "brief", max: 100 }, "1 hour"))
    const page = await signIn(`${url}?view=calls`, token)
    const under = await restOn(button(page, "Remove the limit brief"))
    await shows(page, "Held while you point")
    await run(service.removeLimit(id))
    await shows(limitRow(page, "brief"), "ended")
    expect(await under()).toBe("Remove the limit brief")
  })

  it("offers no removal of a layer's limit, and no change at all to a read token", async () => {
    const { run, service, url } = await shop({ limits: [{ name: "fair", max: 5, per: { label: "tenant" } }] })
    await run(service.addLimit({ name: "added", max: 9 }, "1 hour"))
    const page = await signIn(url, token)
    await soon(() => limitRow(page, "fair").innerText()).toMatch(/At most 5 calls for each tenant.*set in code\s*$/s)
    await button(page, "Remove the limit added").waitFor()

    const reader = await signIn(`${url}?label=tenant:acme`, readToken)
    await shows(reader, "Read only")
    await shows(reader, "2 active limits")
    expect(await reader.getByRole("button", { name: /limit|cancel/i }).count()).toBe(0)
  })

  it("can undo a block that every request matches, when it is mounted beside them", async () => {
    const { origin, url } = await backend({ serve: mountings.HttpRouter })
    const hello = async () => (await fetch(`${origin}/hello`)).status
    const page = await signIn(`${url}?description=/`, token)
    await addLimit(page, { max: 0, duration: "1h", why: "too wide" })
    expect(await hello()).toBe(503)
    await page.reload()
    await button(page, "Remove the limit too wide").click()
    await button(page, "Yes, remove").click()
    await shows(page, "The limit is removed.")
    expect(await hello()).toBe(200)
  })

  it("names the instances that cannot have a limit, before and after it is added", async () => {
    const { fleet, gaps } = fleetWithGaps()
    gaps.limits = gaps.addLimit = { outdated: ["api-2"] }
    const cannot = "api-2 runs an older version, which cannot apply a limit."
    const page = await signIn(`${(await shop({ fleet })).url}?label=tenant:acme`, token)
    await button(page, "Limit filtered").click()
    await shows(page.getByRole("dialog"), cannot)
    await button(page, "Close").click()
    await addLimit(page, { max: 1, duration: "1h", why: "flood" })
    await shows(page.getByRole("status"), cannot)
    await shows(page.locator(".active-limits"), cannot)
  })
})
