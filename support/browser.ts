import { type Browser, chromium as driver } from "playwright-core"
import { advice, chromium, find } from "./programs.js"

/** The installed Chromium, with its own background traffic turned off. */
export const launchBrowser = (): Promise<Browser> => {
  const executablePath = find(chromium)
  if (executablePath === undefined) throw new Error(`This needs Chromium: ${advice(chromium)}.`)
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
  return driver.launch({ executablePath, args: [...args, "--no-first-run", "--disable-sync"] })
}
