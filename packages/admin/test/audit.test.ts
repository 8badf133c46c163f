import { Redacted } from "effect"
import { describe, expect, it } from "vitest"
import { backend, token } from "./harness.js"

const [ann, viewer] = ["the-token-that-ann-has", "the-token-of-the-wall-screen"]
const namedTokens = [
  { name: "ann", token: Redacted.make(ann) },
  { name: "wall screen", token: Redacted.make(viewer), readOnly: true }
]

describe("named tokens", () => {
  it("say whose they are and what they allow, beside the unnamed ones", async () => {
    const { ask, cancel } = await backend({ admin: { namedTokens } })
    const answers = await Promise.all([ann, viewer, token].map((bearer) => ask("/api/access", {}, bearer)))
    expect(answers.map(({ body }) => body)).toEqual([
      { canCancel: true, name: "ann" },
      { canCancel: false, name: "wall screen" },
      { canCancel: true }
    ])
    expect((await cancel({ all: true }, viewer)).status).toBe(403)
  })

  it.each([undefined, Redacted.make("")])("need no other token, and one that is %s opens nothing", async (unset) => {
    const { ask } = await backend({ admin: { namedTokens, token: unset, readToken: undefined } })
    const answers = await Promise.all([ann, token, '""'].map((bearer) => ask("/api/stats", {}, bearer)))
    expect(answers.map(({ status }) => status)).toEqual([200, 401, 401])
  })
})

describe("the log line of a cancel", () => {
  it("has who did it, why, the filter and the count, while the callers get only the details", async () => {
    const { cancel, hang, logs, notes, run } = await backend({ admin: { namedTokens } })
    const call = await hang({ labels: { tenant: "acme" } })
    await hang({ labels: { tenant: "acme" } })
    await cancel({ filter: { labels: { tenant: "acme" } }, comment: " ticket 4711 ", details: "try later" }, ann)
    expect(logs).toEqual(['Admin cancelled 2 call(s) with {"filter":{"labels":{"tenant":"acme"}}}'])
    expect(notes).toEqual([
      { tokenName: "ann", comment: "ticket 4711", filter: '{"labels":{"tenant":"acme"}}', count: 2 }
    ])
    await expect(run(call.join)).rejects.toThrow("was cancelled")
    expect((await run(call.await)).error.details).toBe("try later")
  })

  it("has the description of a single call, and no raw control character", async () => {
    const { cancel, hang, instance, notes } = await backend()
    for (const description of ["export\nall", "import"]) await hang({ description })
    await cancel({ instance, id: 1, comment: "a\u001b[2J\nb" })
    await cancel({ filter: { instance, id: 2 }, comment: " " })
    expect(notes).toEqual([
      {
        tokenName: "token",
        comment: "a\\u001b[2J\\nb",
        filter: JSON.stringify({ instance, id: 1 }),
        count: 1,
        description: "export\\nall"
      },
      { tokenName: "token", filter: JSON.stringify({ instance, id: 2 }), count: 1, description: "import" }
    ])
  })

  it("takes no comment of more than 1,000 characters, and then nothing is cancelled", async () => {
    const { cancel, hang, running } = await backend()
    await hang()
    const { body } = await cancel({ all: true, comment: "x".repeat(1001) })
    expect([body.message, await running()]).toEqual(["comment: must have at most 1000 characters", 1])
  })
})
