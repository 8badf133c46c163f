import { describe, expect, it } from "vitest"
import { button, names, shows, signIn } from "../../../support/adminPage.js"
import { chromium, find } from "../../../support/programs.js"
import { backend, fleetWithGaps, token } from "./harness.js"

const late = { unreachable: ["api-2"] }

const open = async (search: string) => {
  const { fleet, gaps } = fleetWithGaps()
  const server = await backend({ fleet })
  await server.hang({ description: "export", labels: { user: "42" } })
  return { gaps, page: await signIn(server.url + search, token), ...server }
}

describe.skipIf(find(chromium) === undefined)("no partial answer looks whole", () => {
  it.each([
    ["groups", "", ".in-flight"],
    ["groups", "?view=labels&key=user", ".in-flight"],
    ["list", "?view=calls", ".in-flight"],
    ["list", "?view=instances", ".in-flight"],
    ["list", "?description=nothing", ".in-flight"],
    ["stats", "", ".overview"],
    ["latest", "", ".recent"]
  ])("an instance that misses only %s is named at %j in %s", async (operation, search, view) => {
    const { gaps, page } = await open(search)
    gaps[operation] = late
    await shows(page.locator(view), "No answer from api-2.")
    gaps[operation] = { incomplete: true }
    await shows(page.locator(view), "The list of instances may be incomplete.")
  })

  it("the question before a cancel and the report after it name who is missing", async () => {
    const { gaps, page } = await open("?label=user:42")
    Object.assign(gaps, { list: late, cancelWhere: late })
    await button(page, "Cancel filtered").click()
    const dialog = page.getByRole("dialog")
    await shows(dialog, "Cancel at least 1 matching call?")
    await shows(dialog, "No answer from api-2.")
    await shows(dialog, "it may hit more calls")
    await button(page, "Yes, cancel").click()
    await shows(page, "Cancelled 1 call. No answer from api-2.")

    gaps.stats = late
    await button(page, "Cancel all").click()
    await shows(dialog, "Cancel at least 0 running calls?")
  })

  it("a call whose instance goes silent is not said to have ended", async () => {
    const { gaps, instance, page } = await open("?view=calls")
    await button(page, "export").hover()
    await shows(page, "Held while you point")
    gaps.list = gaps.get = { answers: [], unreachable: [instance] }
    await shows(page.locator("td.left"), "no answer")
    await button(page, "export").click()
    await shows(page.getByRole("dialog"), `No answer from ${instance}.`)
    expect(await page.getByRole("dialog").textContent()).not.toMatch(/Ended|None in flight/)
  })

  it("groups past an instance's hundred largest are counted as left out", async () => {
    const { hang, page } = await open("")
    for (let n = 0; n < 102; n++) await hang({ description: `job ${n}` })
    await shows(page, "left out 3 smaller groups.")
    await shows(page, "At least 100 calls in 100 groups")
    await names(page).toHaveLength(100)
  })
})
