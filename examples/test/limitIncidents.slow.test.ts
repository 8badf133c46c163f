// The incidents that a cancel cannot end, each on replicas that are processes and share a Redis.
import { describe, expect, it } from "vitest"
import { addLimit, button, limitRow, shows, soon } from "../../support/adminPage.js"
import { chromium, find, redis } from "../../support/programs.js"
import { start } from "./harness.js"
import { stage } from "./stage.js"

type Example = ReturnType<typeof start>

const OTHER_TENANTS = /Other tenants: (?<answered>\d+) answered, (?<lost>\d+) lost\. .* (?<refused>\d+) refused\./g
const PRODUCTS = /Products: (?<answered>\d+) answered, (?<lost>\d+) lost\. .* upstream: (?<mostWaiting>\d+)\./g

/** The figures that the example has printed since a text, but for the first line, whose requests may be older. */
const figuresSince = (example: Example, text: string, line: RegExp) => {
  const output = example.output()
  expect(output).toContain(text)
  return [...output.slice(output.indexOf(text)).matchAll(line)]
    .slice(1)
    .map(({ groups = {} }) => Object.fromEntries(Object.entries(groups).map(([name, it]) => [name, Number(it)])))
}

/** Waits for three such lines, and gives all that there are. */
const watch = async (...what: Parameters<typeof figuresSince>) => {
  for (const count of [1, 2, 3]) await soon(() => figuresSince(...what).length).toBeGreaterThanOrEqual(count)
  return figuresSince(...what)
}

describe.skipIf(find(chromium) === undefined || find(redis) === undefined)("a limit", { timeout: 600_000 }, () => {
  it("ends a tenant's flood with one action on the page, also on a later replica, and expires by itself", async () => {
    const { cause, example, page, rows } = await stage("flood")
    await button(page, "Labels").click()
    await button(page, "tenant").click()
    const largest = rows.first().getByRole("button")
    const found = await largest.textContent()
    await largest.click()

    await addLimit(page, { max: 5, duration: "15m", why: "the flood", cancel: true })
    expect(found).toBe(await cause())
    await watch(example, "The cause", OTHER_TENANTS)
    await soon(() => limitRow(page, "the flood").locator(".under").textContent()).toBe("10")

    example.child.stdin.write("\n")
    await example.printed(/shop-3 has started/, 300_000)
    for (const second of await watch(example, "shop-3 has started", OTHER_TENANTS)) expect(second.answered).toBe(30)
    await soon(() => limitRow(page, "the flood").locator(".under").textContent()).toBe("15")
    const limited = figuresSince(example, "The cause", OTHER_TENANTS)
    expect(limited.filter(({ lost }) => lost > 0)).toEqual([])
    expect(limited.at(-1)?.refused).toBeGreaterThan(0)

    // A short limit takes the long one's place, so that nothing above depends on how fast the machine is.
    await addLimit(page, { max: 5, duration: "3s", why: "a little longer" })
    await button(page, "Remove the limit the flood").click()
    await button(page, "Yes, remove").click()
    await soon(() => figuresSince(example, "The cause", OTHER_TENANTS).at(-1)).toMatchObject({ answered: 0, lost: 30 })
  })

  it("for each upstream keeps one that hangs from the route that does not need it", async () => {
    const { cause, example, page } = await stage("upstream")
    await shows(page, `GET ${await cause()}`)
    // Until there have been more checkouts than the two replicas have slots. Each replica lets 20 wait.
    const refused = limitRow(page, "each upstream").locator(".refused")
    for (const count of [100, 200, 300, 400]) {
      await soon(async () => Number((await refused.textContent())?.replaceAll(",", ""))).toBeGreaterThan(count)
    }
    await watch(example, "The cause", PRODUCTS)
    const seconds = figuresSince(example, "Token:", PRODUCTS)
    expect(seconds.filter(({ answered, lost }) => answered !== 20 || lost > 0)).toEqual([])
    expect(seconds.at(-1)?.mostWaiting).toBe(40)
  })

  it("is what does so: without it that route answers nobody", async () => {
    const example = start("incidents", ["upstream-unlimited"])
    await example.printed(/Token:/, 300_000)
    await soon(() => figuresSince(example, "Token:", PRODUCTS).at(-1)).toEqual({
      answered: 0,
      lost: 20,
      mostWaiting: 400
    })
  })
})
