import { TransactionService } from "@effect-inflight/core"
import { Effect } from "effect"
import { describe, expect, it } from "vitest"
import { soon } from "../../../support/soon.js"
import { backend, fleetWithGaps, query, readToken } from "../../admin/test/harness.js"
import { inflight, json, launch, rowsOf } from "./harness.js"

const shop = async (options = {}) => {
  const api = await backend(options)
  await api.hang({ operation: "report", description: "Report 7", labels: { tenant: "acme", plan: "free" } })
  await api.hang({ operation: "report", description: "Report 8", labels: { tenant: "Acme Corp" } })
  await api.hang({ operation: "login", description: "login ann" })
  return api
}

describe("groups", () => {
  it("is the default, and gives the largest group first, with a read token too", async () => {
    const result = await inflight({ url: (await shop()).url, token: readToken }, "")
    expect([result.code, result.err]).toEqual([0, ""])
    expect(rowsOf(result)).toMatchObject([
      { OPERATION: "report", RUNNING: "2", STOPPING: "0" },
      { OPERATION: "login", RUNNING: "1" }
    ])
  })

  it("groups by a label under a filter, and says on stderr when there is nothing", async () => {
    const api = await shop()
    expect(await json(api, "groups --by label:plan --description 7")).toEqual({
      groups: [{ key: "free", running: 1, stopping: 0, oldest: expect.any(Number) }],
      unreachable: []
    })
    expect(await inflight(api, "--older-than 1h30m")).toEqual({ code: 0, out: "", err: "No calls.\n" })
  })
})

describe("list", () => {
  it.each([
    [["--label", "tenant=acme"], [1]],
    [["--label", "tenant:acme, plan:free"], [1]],
    [["--label", "tenant=acme", "--label=plan=paid"], []],
    [["--label", "tenant=Acme Corp"], [2]],
    [["--label", "tenant=“Acme Corp”"], [2]],
    [
      ["--description", "report", "--ignore-case"],
      [1, 2]
    ],
    [["--operation", "login", "--older-than", "PT0S"], [3]],
    [["--trace", "0af7651916cd43dd8448eb211c80319c"], []]
  ])("with %j has the calls %j", async (flags, ids) => {
    const { out } = await inflight(await shop(), ["list", "--json", ...flags])
    expect(JSON.parse(out).calls.map(({ id }) => id)).toEqual(ids)
  })

  it("has each cell whole in a pipe, and says how many calls it left out", async () => {
    const api = await backend()
    const description = "a long description ".repeat(10).trim()
    await api.hang({ description, labels: { tenant: "acme" } })
    await api.hang()
    const result = await inflight(api, "list --limit 1")
    expect(rowsOf(result)).toMatchObject([
      { INSTANCE: api.instance, ID: "1", STATE: "running", DESCRIPTION: description, LABELS: "tenant:acme" }
    ])
    expect(result.err).toBe("The oldest 1 of 2.\n")
  })
})

it("show has a call's labels, spans and children", async () => {
  const api = await backend({ openSpans: true })
  const child = TransactionService.run(query("select 1"), { description: "load" })
  await api.hang({ description: "GET /orders/7", labels: { tenant: "acme" } }, child)
  await soon(api.running).toBe(2)
  expect((await inflight(api, `show ${api.instance} --json 1`)).out).toContain('"description":"GET /orders/7"')
  expect((await inflight(api, `show ${api.instance} #1`)).out).toMatch(/Label: +tenant:acme\n(.*\n)*Child: +2 load /)
  expect((await inflight(api, `show ${api.instance} 2`)).out).toMatch(
    /Parent: +1\n(.*\n)*Open span: +sql.execute: select 1/
  )
  expect(await inflight(api, `show ${api.instance} 3`)).toMatchObject({
    code: 1,
    err: expect.stringMatching(/no call 3/)
  })
})

it("recent says how each call ended, newest first, under a filter", async () => {
  const api = await shop()
  await api.run(api.service.cancelAll())
  await api.run(Effect.ignore(api.service.run(Effect.never, { operation: "report", timeout: "20 millis" })))
  expect(rowsOf(await inflight(api, "recent --operation report")).map(({ HOW }) => HOW)).toEqual([
    "Timed out at its deadline",
    "Cancelled on request",
    "Cancelled on request"
  ])
})

it("recent has one row for a flood of refusals, so that it hides nothing", async () => {
  const api = await shop({ maxInFlight: 3 })
  for (let n = 0; n < 150; n++) await api.run(Effect.ignore(api.service.run(Effect.void)))
  await api.run(api.service.cancel(1))
  const { calls } = await json(api, "recent --timeout 0")
  expect(Object.fromEntries(calls.map(({ reason, times }) => [reason, times]))).toEqual({
    Requested: 1,
    Overloaded: 99
  })
})

it("instances has the matching calls and the counts", async () => {
  const api = await shop()
  await api.run(api.service.cancel(3))
  for (const only of ["", `--instance ${api.instance}`]) {
    expect(rowsOf(await inflight(api, `instances --label tenant=acme ${only}`))).toMatchObject([
      { INSTANCE: api.instance, STATE: "live", CALLS: "1", CANCELLED: "1" }
    ])
  }
})

it("timings marks an operation whose p99 is near its timeout", async () => {
  const api = await backend()
  await api.run(Effect.ignore(api.service.run(Effect.never, { operation: "slow", timeout: "20 millis" })))
  await api.run(api.service.run(Effect.void, { operation: "quick", timeout: "50 seconds" }))
  const rows = rowsOf(await inflight(api, "timings --window hour"))
  expect(Object.fromEntries(rows.map((row) => [row.OPERATION, row]))).toMatchObject({
    slow: { TIMEOUT: "! 20 ms", TIMEOUTS: "1" },
    quick: { TIMEOUT: "50 s", SUCCEEDED: "1" }
  })
})

it.each(["groups", "list", "recent", "instances", "timings", "limit list"])(
  "%s does not take an unknown instance for an idle one",
  async (command) => {
    const { code, err } = await inflight(await shop(), `${command} --instance api`)
    expect([code, err]).toEqual([1, 'inflight: No instance is named "api". See: inflight instances\n'])
  }
)

it("a partial answer is shown, names who is missing in one line, and has the code 3", async () => {
  const { fleet, gaps } = fleetWithGaps()
  const api = await shop({ fleet })
  gaps.groups = { unreachable: ["api-2"], outdated: ["api-3"] }
  const result = await inflight(api, "groups")
  expect([result.code, rowsOf(result).length, result.err]).toEqual([
    3,
    2,
    "The answer is partial. No answer from api-2. api-3 runs an older version, which cannot do this.\n"
  ])
  expect(await json(api, "groups")).toMatchObject(gaps.groups)
})

it("no control character of a backend's reaches the output, and JSON still has the text", async () => {
  const api = await backend()
  const description = "a\u001b[2J\u009b2J\u007f\u202e\tb\nc"
  await api.hang({ description, labels: { [description]: description } })
  const show = `show ${api.instance} 1`
  for (const command of ["groups", "list", show, "list --json", `cancel ${api.instance} 1 --yes`, "recent"]) {
    const { err, out } = await inflight(api, command)
    expect(out + err, command).toContain("a\\u001b[2J\\u009b2J\\u007f\\u202e\\tb\\nc")
    expect(out + err, command).not.toMatch(/[^ -~\t\n]/)
  }
  expect((await json(api, show)).call.description).toBe(description)
})

it("--watch gives a pipe a line of JSON for each answer, and ends quietly when the pipe closes", async () => {
  const api = await shop()
  const { child, ended, output } = launch(api, "list --watch --json")
  const totals = () =>
    output.out
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line).total)
  await soon(totals).toContain(3)
  await api.hang()
  await soon(totals).toContain(4)
  child.stdout.destroy()
  expect(await ended).toMatchObject({ code: 0, err: "" })
})
