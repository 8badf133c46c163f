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
  soon(() => page.locator("td.name > :first-of-type:not(.about) > bdi").allTextContents())

export const shows = (where: Page | Locator, text: string | RegExp): Promise<void> =>
  where.getByText(text).first().waitFor()

export const button = (where: Page | Locator, name: string | RegExp): Locator =>
  where.getByRole("button", { name, exact: true })

/** What the detail view says under a heading. */
export const fact = (page: Page, heading: string): Locator => page.locator(`.facts dt:text-is("${heading}") + dd`)

export { soon }
