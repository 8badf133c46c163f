import { Effect } from "effect"
import { describe, expect, it } from "vitest"
import { soon } from "../../../support/soon.js"
import { backend, fleetWithGaps, query } from "./harness.js"

describe("groups", () => {
  it("are by operation or by a label, largest first, under the list's filters", async () => {
    const { ask, hang } = await backend()
    await hang({ operation: "save", labels: { "k8s:ns": "prod" } })
    await hang({ operation: "load", description: "load 1", labels: { "k8s:ns": "prod" } })
    await hang({ operation: "load", description: "load 2" })
    const groups = async (query: string) =>
      (await ask(`/api/groups?${query}`)).body.answers[0].value.map(({ key, running }) => `${key} ${running}`)
    expect(await groups("by=operation")).toEqual(["load 2", "save 1"])
    expect(await groups("")).toEqual(["load 2", "save 1"])
    expect(await groups("by=label:k8s:ns")).toEqual(["prod 2", "undefined 1"])
    expect(await groups("by=operation&description=d+2")).toEqual(["load 1"])
    expect(await groups("by=operation&olderThan=1h")).toEqual([])
  })

  it.each([
    ["groups?by=tenant", /^by: must be "operation", or "label:" and a key$/],
    ["groups?by=label:", /^by: /],
    ["groups?limit=5", /^limit: is unexpected/],
    ["transaction?id=1", /^instance: /],
    ["transactions?ignoreCase=perhaps", /^ignoreCase: must be true or false$/],
    ["transactions?traceid=abc", /^traceid: is unexpected/],
    ["transactions?__proto__=x", /^__proto__: is unexpected/],
    ["recent?label=user:7", /^label: is unexpected/],
    ["stats?instance=api", /^instance: is unexpected/],
    ["latest?descendants=true", /^descendants: is unexpected/],
    ["timings?window=day", /^window: /],
    ["timings?label=user:7", /^label: is unexpected/],
    ["limits?label=user:7", /^label: is unexpected/]
  ])("%s is a 400 that names the field", async (path, message) => {
    const { body, status } = await (await backend()).ask(`/api/${path}`)
    expect([status, body.message]).toEqual([400, expect.stringMatching(message)])
  })
})

it("operation, traceId and instance narrow a list and a cancel alike", async () => {
  const { ask, cancel, hang, ids, instance, run, service } = await backend()
  const traced = Effect.zip(service.start(Effect.never, { operation: "load" }), Effect.orDie(Effect.currentSpan)).pipe(
    Effect.withSpan("request")
  )
  const [, { traceId }] = await run(traced)
  for (const operation of ["load", "load all", "save"]) await hang({ operation })
  expect(await ids("operation=load")).toEqual([1, 2])
  expect(await ids(`traceId=+${traceId}%0A`)).toEqual([1])
  expect(await ids(`instance=${instance}&id=3`)).toEqual([3])
  expect((await ask("/api/transactions?instance=other")).body).toEqual({ answers: [], unreachable: [] })

  const counts = []
  for (const filter of [{ traceId }, { operation: "load", instance: "other" }, { operation: "load" }, { instance }]) {
    counts.push((await cancel({ filter })).body.cancelled)
  }
  expect(counts).toEqual([1, 0, 1, 2])
})

it("a list can have the descendants of its calls, and one call has what it is waiting on", async () => {
  const { ask, hang, ids, instance, service } = await backend({ openSpans: true })
  await hang({ operation: "parent" }, service.run(query("SELECT 1"), { operation: "child" }))
  await soon(() => ids("operation=parent&descendants=true")).toEqual([1, 2])
  expect(await ids("operation=parent")).toEqual([1])
  const { body, text } = await ask(`/api/transaction?instance=${instance}&id=2`)
  expect(body.answers[0].value.openSpans).toEqual([{ name: "sql.execute", statement: "SELECT 1" }])
  expect(text).not.toContain("hunter2")
  expect((await ask(`/api/transaction?instance=${instance}&id=3`)).body.answers[0].value).toBeNull()
})

it("the counts say when a drain has begun", async () => {
  const { ask, cancel, hang, run, service } = await backend()
  await hang()
  const draining = async () => (await ask("/api/stats?_=1")).body.answers[0].value.draining
  expect(await draining()).toBeUndefined()
  const drained = run(service.drain("1 hour"))
  await soon(draining).toBe(true)
  await cancel({ all: true })
  await drained
})

describe("a cancel", () => {
  it.each([
    [{ id: 1 }, "filter: has id but no instance"],
    [{ ignoreCase: true }, "filter: matches every call"],
    [{ operation: "", description: "a" }, "filter.operation: must not be blank"],
    [{ traceId: " ", description: "a" }, "filter.traceId: must not be blank"],
    [{ instance: "", description: "a" }, "filter.instance: must not be blank"],
    [{ traceId: null, description: "a" }, "filter.traceId:"],
    [{ traceID: "abc", description: "a" }, "filter.traceID: is unexpected"],
    [{ labels: { user: 2 ** 53 + 2 } }, "filter.labels.user:"]
  ])("with the filter %j is a 400", async (filter, message) => {
    const { cancel, hang, running } = await backend()
    await hang({ description: "a call" })
    expect((await cancel({ filter })).body.message).toContain(message)
    expect(await running()).toBe(1)
  })

  it("on an unknown instance is a 200 that says so", async () => {
    const { cancel } = await backend()
    for (const target of [{ instance: "gone", id: 1 }, { filter: { instance: "gone" } }]) {
      expect(await cancel(target)).toMatchObject({
        status: 200,
        body: { cancelled: 0, message: expect.stringContaining('No instance is named "gone"') }
      })
    }
  })

  it("says and logs whom it may have missed", async () => {
    const { fleet, gaps } = fleetWithGaps()
    const { cancel, logs } = await backend({ fleet })
    gaps.cancelWhere = { unreachable: ["a"], outdated: ["b"], incomplete: true }
    expect((await cancel({ filter: { operation: "x" } })).body).toEqual({ cancelled: 0, ...gaps.cancelWhere })
    expect(logs[0]).toMatch(/no answer from \["a"]; not sent to the outdated \["b"]; there may be further instances$/)
  })

  it("logs no raw control character", async () => {
    const { cancel, logs } = await backend()
    await cancel({ filter: { description: "a\u009b\u202e\u2028\u007f" } })
    expect(logs).toEqual(['Admin cancelled 0 call(s) with {"filter":{"description":"a\\u009b\\u202e\\u2028\\u007f"}}'])
  })
})
