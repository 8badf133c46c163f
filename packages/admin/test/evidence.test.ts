import { Effect } from "effect"
import { expect, it } from "vitest"
import { backend } from "./harness.js"

it("timings have a row for each operation, in milliseconds, for either window", async () => {
  const { ask, run, service } = await backend()
  await run(service.run(Effect.void, { operation: "load", timeout: "50 seconds" }))
  await run(Effect.ignore(service.run(Effect.fail("no"), { operation: "load", timeout: "50 seconds" })))
  const [minute, hour] = [(await ask("/api/timings")).body, (await ask("/api/timings?window=hour")).body]
  for (const body of [minute, hour]) {
    expect(body).toMatchObject({
      timings: [{ operation: "load", succeeded: 1, failed: 1, timeout: 50_000, p99: expect.any(Number) }],
      unreachable: []
    })
  }
  expect((await ask("/api/timings?instance=other")).body.timings).toEqual([])
})

it("the latest endings take the conditions of a list, before their limit", async () => {
  const { ask, hang, run, service } = await backend()
  for (const tenant of ["acme", "acme", "globex"]) {
    const { id } = await hang({ description: `Report for ${tenant}`, labels: { tenant } })
    await run(service.cancel(id))
  }
  const ids = async (query: string) => (await ask(`/api/latest?${query}`)).body.answers[0].value.map(({ id }) => id)
  expect(await ids("")).toEqual([1, 2, 3])
  expect(await ids("label=tenant:acme&limit=1")).toEqual([2])
  expect(await ids("description=GLOBEX&ignoreCase=true")).toEqual([3])
  expect(await ids("olderThan=1h")).toEqual([])
})
