import { Admin } from "@effect-inflight/admin"
import { FleetError } from "@effect-inflight/fleet"
import { RedisFleet } from "@effect-inflight/fleet/redis"
import { FetchHttpClient, HttpApiClient, HttpApiError, HttpClient, HttpClientRequest } from "@effect/platform"
import { Duration, Effect } from "effect"
import { describe, expect, it } from "vitest"
import { major } from "../../../support/major.js"
import { freePort } from "../../../support/redisServer.js"
import { backend, readToken, token } from "./harness.js"

const clientOf = (baseUrl: string, bearer = token) =>
  HttpApiClient.make(Admin.Api, {
    baseUrl,
    transformClient: HttpClient.mapRequest(HttpClientRequest.bearerToken(bearer))
  }).pipe(Effect.provide(FetchHttpClient.layer), Effect.runPromise)

// The platform's client names this argument differently on each major.
const withQuery = (query: object): any => (major === 3 ? { urlParams: query } : { query })

describe("Admin.Api", () => {
  it("gives a typed client", async () => {
    const { hang, instance, url } = await backend()
    await hang({ labels: { user: "42" } })
    const client = await clientOf(url)
    const filter = { labels: { user: "42" }, olderThan: Duration.zero }
    const urlParams = { label: filter.labels, olderThan: filter.olderThan, limit: 0 }
    expect(await Effect.runPromise(client.transactions(withQuery(urlParams)))).toEqual({
      answers: [{ instance, value: { total: 1, transactions: [] } }],
      unreachable: []
    })
    expect(await Effect.runPromise(client.cancel({ payload: { filter } }))).toEqual({ cancelled: 1, unreachable: [] })
    expect((await Effect.runPromise(client.recent())).answers[0]?.value).toMatchObject([{ id: 1, reason: "Requested" }])
  })

  it("the client reaches every route, and a label of any form", async () => {
    const { hang, instance, url } = await backend()
    const label = { "k8s:ns": "a b", note: 'x:"y" z:1', empty: "" }
    await hang({ operation: "load", labels: label })
    await hang({ operation: "save" })
    const client = await clientOf(url)
    const value = async (asked: Effect.Effect<any, any>) => (await Effect.runPromise(asked)).answers[0].value
    expect(await value(client.groups(withQuery({ by: { label: "note" }, label })))).toMatchObject([{ key: label.note }])
    expect(await value(client.transaction(withQuery({ instance, id: 2 })))).toMatchObject({ operation: "save" })
    expect(await value(client.latest(withQuery({ limit: 1 })))).toEqual([])
    expect(await value(client.stats())).toMatchObject({ running: 2 })
    expect(await Effect.runPromise(client.access())).toEqual({ canCancel: true })
    expect(await Effect.runPromise(client.openApi())).toHaveProperty("paths")
    const payload = { instance, id: 2, details: { by: "me" } }
    expect(await Effect.runPromise(client.cancel({ payload }))).toMatchObject({ cancelled: 1 })
  })

  it("the client adds, lists and removes a limit, and reads the timings", async () => {
    const { hang, notes, url } = await backend()
    await hang({ operation: "load" })
    const client = await clientOf(url)
    const limit = { name: "x", max: 1, per: { label: "user" }, filter: { operation: "load" } }
    const payload = { ...limit, duration: Duration.minutes(5), cancel: true }
    const { cancelled, id } = await Effect.runPromise(client.addLimit({ payload }))
    expect([cancelled, (await Effect.runPromise(client.limits(withQuery({})))).limits]).toMatchObject([1, [limit]])
    const removal = { [major === 3 ? "path" : "params"]: { id }, ...withQuery({ comment: "over" }) }
    expect([await Effect.runPromise(client.removeLimit(removal)), notes[1]]).toMatchObject([
      { removed: true },
      { comment: "over" }
    ])
    const { timings } = await Effect.runPromise(client.timings(withQuery({ window: "hour" })))
    expect(timings).toMatchObject([{ operation: "load", cancelled: 1 }])
    expect((await Effect.runPromise(client.instance(withQuery({})))).answers).toMatchObject([
      { value: { cancelled: 1 } }
    ])
  })

  it("the client decodes each refusal, and drops no condition of a cancel", async () => {
    const { hang, running, url } = await backend()
    await hang({ description: "a call", labels: { user: "42" } })
    const refusal = async (bearer: string, payload: any) =>
      Effect.runPromise(Effect.flip((await clientOf(url, bearer)).cancel({ payload })))
    expect(await refusal("wrong", { all: true })).toBeInstanceOf(HttpApiError.Unauthorized)
    expect(await refusal(readToken, { all: true })).toBeInstanceOf(HttpApiError.Forbidden)
    expect(await refusal(token, { all: true, details: "x".repeat(70_000) })).toBeInstanceOf(Admin.BodyTooLarge)
    const deep = JSON.parse("[".repeat(70) + "]".repeat(70))
    expect(await refusal(token, { all: true, details: deep })).toMatchObject({ _tag: "HttpApiDecodeError" })
    expect(String(await refusal(token, { filter: { description: "a", label: { user: "7" } } }))).toContain("label")
    const labels = { ["__proto__"]: "x", user: "42" }
    expect(String(await refusal(token, { filter: { labels } }))).toContain("__proto__")
    const listing = (await clientOf(url)).transactions(withQuery({ labels: { user: "7" } }))
    expect(String(await Effect.runPromise(Effect.flip(listing)))).toContain("labels")
    expect(await running()).toBe(1)
  })

  it("a FleetError is a 503 that the client decodes, and a failed cancel is logged", async () => {
    const fleet = RedisFleet.layer({ url: `redis://:hunter2@127.0.0.1:${await Effect.runPromise(freePort)}` })
    const { cancel, logs, url } = await backend({ fleet })
    const { status, text } = await cancel({ all: true })
    expect([status, logs.at(-1)]).toEqual([
      503,
      expect.stringMatching(/could not cancel with {"all":true}.*ECONNREFUSED/)
    ])
    expect(text + logs.join()).not.toContain("hunter2")
    expect(await Effect.runPromise(Effect.flip((await clientOf(url)).stats()))).toBeInstanceOf(FleetError)
  })

  it("describes itself in OpenAPI", async () => {
    const { body } = await (await backend({ prefix: "/ops/calls/" })).ask("/api/openapi.json")
    expect(body.servers).toEqual([{ url: ".." }])
    const { requestBody, responses, security } = body.paths["/api/cancel"].post
    expect(Object.keys(responses)).toEqual(["200", "400", "401", "403", "413", "503"])
    expect(security).toEqual([{ bearer: [] }])
    expect(requestBody.content["application/json"].schema).toMatchObject({
      additionalProperties: false,
      allOf: [{ oneOf: [{ required: ["instance", "id"] }, { required: ["filter"] }, { required: ["all"] }] }]
    })
    expect(body.paths["/api/transactions"].get.parameters.map(({ name }) => name)).toEqual([
      "label",
      "description",
      "olderThan",
      "operation",
      "traceId",
      "instance",
      "id",
      "parentId",
      "ignoreCase",
      "limit",
      "descendants"
    ])
  })
})
