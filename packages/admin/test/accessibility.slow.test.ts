import axe from "axe-core"
import { Effect } from "effect"
import type { Page } from "playwright-core"
import { describe, expect, it } from "vitest"
import { button, shows, signIn } from "../../../support/adminPage.js"
import { chromium, find } from "../../../support/programs.js"
import { backend, fleetWithGaps, query, token } from "./harness.js"

const expectNoViolation = async (page: Page) => {
  if (!(await page.evaluate("'axe' in window"))) await page.evaluate(axe.source)
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })")
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([])
}

describe.skipIf(find(chromium) === undefined)("axe finds no violation", () => {
  it.each([
    ["light", 1400],
    ["dark", 390]
  ] as const)("in any view, %s at %i px", { timeout: 180_000 }, async (colorScheme, width) => {
    const { fleet, gaps } = fleetWithGaps()
    gaps.stats = gaps.list = gaps.groups = { unreachable: ["api-2"], outdated: ["api-3"] }
    const { close, hang, run, service, url } = await backend({ fleet, openSpans: true })
    const child = service.run(query("SELECT 1"), { description: "child" })
    await run(Effect.withSpan(service.start(child, { description: "parent", labels: { user: "42" } }), "request"))
    await hang({ description: "stuck", timeout: 1 }, Effect.uninterruptible(Effect.async(() => {})))
    await run(service.addLimit({ name: "flood", max: 0, filter: { labels: { user: "7" } } }, "1 hour"))
    await run(Effect.ignore(service.run(Effect.void, { labels: { user: "7" } })))
    await run(Effect.ignore(service.run(Effect.never, { operation: "checkout", timeout: 1 })))

    const page = await signIn(url, "the-token-that-is-wrong", { colorScheme, viewport: { width, height: 800 } })
    await shows(page, "That token was not accepted.")
    await expectNoViolation(page)
    await page.getByLabel("Token").fill(token)
    for (const [name, sign] of [
      ["Sign in", "largest first"],
      ["Labels", "Pick or type a key"],
      ["Instances", "Unreachable"],
      ["Timings", "Last hour"],
      ["Last hour", "near its timeout"],
      ["Remove the limit flood", "Yes, remove"],
      ["Keep it", "near its timeout"],
      ["Calls", "oldest first"],
      ["parent", "Show the trace"],
      ["Cancel this call", "Keep running"],
      ["Keep running", "Show the trace"],
      ["Close", "oldest first"],
      ["flood", "No call matches"],
      ["Limit filtered", "Running now"],
      ["Close", "No call matches"]
    ]) {
      await button(page, name).click()
      await shows(page, sign)
      await expectNoViolation(page)
    }
    await close()
    await shows(page, "Connection lost. Trying again.")
    await expectNoViolation(page)
  })
})
