import type { Browser, BrowserContextOptions, Locator, Page } from "playwright-core"
import { afterAll, expect, onTestFinished } from "vitest"
import { launchBrowser } from "./browser.js"
import { soon } from "./soon.js"

let browser: Promise<Browser> | undefined

afterAll(async () => (await browser)?.close())

/** Signs in. The test fails on an error in the page, a breach of its policy, or a request that shows the token. */
export const signIn = async (url: string, token: string, options: BrowserContextOptions = {}): Promise<Page> => {
  const page = await (await (browser ??= launchBrowser())).newPage(options)
  const faults: Array<string> = []
  page.on("pageerror", (error) => faults.push(error.message))
  page.on("console", (message) => /Content Security|Trusted/.test(message.text()) && faults.push(message.text()))
  page.on("request", (request) => request.url().includes(token) && faults.push(request.url()))
  onTestFinished(async () => {
    await page.close()
    expect(faults).toEqual([])
  })
  await page.goto(url)
  await page.getByLabel("Token").fill(token)
  await page.keyboard.press("Enter")
  return page
}

/** The name in each row of the table. */
export const names = (page: Page): ReturnType<typeof soon<Array<string>>> =>
  soon(() => page.locator("td.name :is(.open, .muted) > bdi").allTextContents())

export const shows = (where: Page | Locator, text: string | RegExp): Promise<void> =>
  where.getByText(text).first().waitFor()

export const button = (where: Page | Locator, name: string | RegExp): Locator =>
  where.getByRole("button", { name, exact: true })

export interface NewLimit {
  readonly max: number
  /** As it is typed, such as `15m`. */
  readonly duration: string
  readonly why: string
  readonly cancel?: boolean
}

/** Fills in the dialog of "Limit filtered" for the page's present filter, and sends it. */
export const sendLimit = async (page: Page, { cancel = false, duration, max, why }: NewLimit): Promise<void> => {
  await button(page, "Limit filtered").click()
  await page.getByLabel("Calls at once").fill(String(max))
  await page.getByLabel("For how long").fill(duration)
  await page.getByLabel("Why").fill(why)
  await page.getByLabel("Also cancel those that are running").setChecked(cancel)
  await button(page, "Add the limit").click()
}

/** Limits the calls of the page's present filter, and waits until the page says that the limit is in force. */
export const addLimit = async (page: Page, limit: NewLimit): Promise<void> => {
  await sendLimit(page, limit)
  await shows(page, "The limit is in force.")
}

/** The row of an active limit. Its cells are `.under` (running), `.refused` and `.lasts`. */
export const limitRow = (page: Page, name: string): Locator => page.locator(".limits tr", { has: button(page, name) })

/** Rests the pointer on the middle of an element, and gives what is under it when asked again. */
export const restOn = async (element: Locator): Promise<() => Promise<string | undefined>> => {
  await element.hover()
  const { height, width, x, y } = await element.evaluate((it) => it.getBoundingClientRect().toJSON() as DOMRect)
  return () =>
    element.page().evaluate(
      ([left, top]) => {
        const under = document.elementFromPoint(left, top)
        return under?.ariaLabel ?? under?.textContent
      },
      [x + width / 2, y + height / 2] as const
    )
}

/** What the detail view says under a heading. */
export const fact = (page: Page, heading: string): Locator => page.locator(`.facts dt:text-is("${heading}") + dd`)

export { soon }
