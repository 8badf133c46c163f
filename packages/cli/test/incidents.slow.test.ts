// Each test knows only the alert. It reads the cause off the output, and only then asks the example whether that is right.
import { describe, expect, it } from "vitest"
import { start } from "../../../examples/test/harness.js"
import { find, redis } from "../../../support/programs.js"
import { soon } from "../../../support/soon.js"
import { inflight, json, rowsOf } from "./harness.js"

const stage = async (name: string) => {
  const example = start("incidents", [name])
  const [, url, token] = await example.printed(/Page: +(\S+)\nToken: +(\S+)\n/, 150_000)
  const cause = async () => {
    example.child.stdin.write("\n")
    return (await example.printed(/The cause: (.+)\n/))[1]
  }
  return { cause, example, shop: { url, token } }
}

describe.skipIf(find(redis) === undefined)("an operator with only a terminal", { timeout: 240_000 }, () => {
  it("sees the slow upstream of a pile-up first, and frees the requests that wait on it", async () => {
    const { cause, shop } = await stage("pile-up")
    const [first] = rowsOf(await inflight(shop, "--timeout 1m"))
    expect(first).toMatchObject({ OPERATION: `GET ${await cause()}`, RUNNING: expect.stringMatching(/^500\d$/) })

    const { out } = await inflight(shop, ["cancel", "--operation", first.OPERATION, "--yes"])
    expect(out).toMatch(/^Cancelled 5,00\d calls\.\n$/)
    await soon(async () => (await json(shop, "groups")).groups[0]).toMatchObject({
      key: "GET /events/:id (response body)",
      running: 300
    })
  })

  it("finds the tenant of a flood, and keeps it from the others with one limit", async () => {
    const { cause, example, shop } = await stage("flood")
    const [{ TENANT }] = rowsOf(await inflight(shop, "--by label:tenant"))
    expect(TENANT).toBe(await cause())
    await example.printed(/Other tenants: \d+ answered, [1-9]\d* lost/)

    const added = await inflight(shop, `limit add --name flood --max 2 --label tenant=${TENANT} --cancel --yes`)
    expect(added).toMatchObject({ code: 0, out: expect.stringMatching(/Cancelled \d+ calls/) })
    await example.printed(/(Other tenants: [1-9]\d* answered, 0 lost.* [1-9]\d* refused\.\n){3}/)
    const [limit] = (await json(shop, "limit list")).limits
    expect([limit.instances.length, limit.running <= 4, limit.refused > 0]).toEqual([2, true, true])
  })
})
