import { expect, it } from "vitest"
import { find, redis } from "../../support/programs.js"
import { start } from "./harness.js"

const adminOf = async (example: ReturnType<typeof start>) => {
  const [, url, token] = await example.printed(/Page: +(\S+)\nToken: +(\S+)\n/)
  const headers = { authorization: `Bearer ${token}` }
  return (path: string) =>
    expect.poll(
      async () => (await (await fetch(`${url}/api/${path}`, { headers })).json()).answers.map(({ value }) => value),
      {
        timeout: 30_000
      }
    )
}

it("the dashboard prints an address and a token that lead to its traffic", async () => {
  const dashboard = start("dashboard")
  const answers = await adminOf(dashboard)
  await answers("transactions?description=sales report&limit=1").toMatchObject([
    { transactions: [{ labels: { db: "replica" } }] }
  ])
  dashboard.child.kill("SIGINT")
  expect((await dashboard.ended).code).toBe(0)
})

it.skipIf(find(redis) === undefined)(
  "a request to one replica stops a stream on another, and the page sees all three",
  async () => {
    const fleet = start("fleet", [], { REDIS_URL: "" })
    const answers = await adminOf(fleet)
    await answers("transactions?description=response body").toMatchObject([{ total: 1 }, { total: 1 }, { total: 1 }])
    fleet.child.kill("SIGINT")
    expect((await fleet.ended).output).toMatch(
      /replica b: a-\w+ cancelled 1, b-\w+ cancelled 0, c-\w+ cancelled 0\n( {2}word \d+\n)*The stream from a was cut/
    )
  }
)
