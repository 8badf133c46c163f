import { signIn } from "../../support/adminPage.js"
import { start } from "./harness.js"

/** Stages an incident of the example, and signs in to its page. */
export const stage = async (name: string) => {
  const example = start("incidents", [name])
  const [, alert, url, token] = await example.printed(/(.+)\nPage: +(\S+)\nToken: +(\S+)\n/, 300_000)
  const page = await signIn(url, token, { viewport: { width: 1400, height: 800 } })
  const cause = async () => {
    example.child.stdin.write("\n")
    return (await example.printed(/The cause: (.+)\n/))[1]
  }
  return { alert, cause, example, page, rows: page.locator(".view tbody tr") }
}
