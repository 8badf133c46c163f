import { Outcome } from "@effect-inflight/core"
import { Envelope, NetworkService, TrackedClient } from "@effect-inflight/http"
import { describe, expect } from "@effect/vitest"
import { Cause, Effect, Exit, Fiber, Option, Schema, Scope } from "effect"
import { inspect } from "node:util"
import { text } from "node:stream/consumers"
import { major } from "../../../support/major.js"
import { reasonOf } from "./clients.js"
import { recorder, serve, test, transports } from "./harness.js"

const parseError = major === 3 ? "ParseError" : "SchemaError"
const any = { response: Schema.Unknown }
const echo = serve(async (request, response) => {
  const { authorization, "content-type": type, "x-call": call } = request.headers
  response.end(
    JSON.stringify({ method: request.method, url: request.url, body: await text(request), authorization, type, call })
  )
})
const defect = (effect) => Effect.map(Effect.flip(Effect.sandbox(effect)), (cause) => String(Cause.squash(cause)))

describe("the address", () => {
  test("joins base and path with or without slashes, and stays on the origin", function* () {
    const { url } = yield* echo
    for (const [base, path, expected] of [
      ["", "users", "/users"],
      ["/", "/users", "/users"],
      ["/v1", "users", "/v1/users"],
      ["/v1/", "/users/", "/v1/users/"],
      ["/rpc", "", "/rpc"],
      ["/v1?key=1", "users?page=2#top", "/v1/users?key=1&page=2"],
      ["/v1", "users:batch é", "/v1/users:batch%20%C3%A9"],
      ["", "//other.invalid/x", "/other.invalid/x"],
      ["", "\\\\other.invalid", "/other.invalid"],
      ["", "@other.invalid", "/@other.invalid"]
    ]) {
      const service = yield* NetworkService.make({ name: "echo", baseUrl: url + base })
      expect((yield* service.call(path, {}, any)).url).toBe(expected)
    }
  })

  test("refuses a path that leaves the base, and a base that is no URL", function* () {
    const server = yield* echo
    const service = yield* NetworkService.make({ name: "echo", baseUrl: `${server.url}/v1` })
    for (const path of [`${server.url}/x`, "../admin", "a/%2e%2e/%2E%2E/admin", "../v10"]) {
      expect(yield* defect(service.call(path, {}, any))).toMatch(/IllegalArgument\w+: path is .* under the base URL/)
    }
    expect(server.requests).toEqual([])
    for (const baseUrl of ["billing:8080", "/v1", "ftp://me:secret@host"]) {
      const message = yield* defect(NetworkService.make({ name: "bad", baseUrl }))
      expect([message.includes("baseUrl is"), message.includes("secret")]).toEqual([true, false])
    }
    expect(
      yield* defect(NetworkService.make({ name: "bad", baseUrl: server.url, onConnectionLost: "drop" as any }))
    ).toContain("onConnectionLost")
  })

  test("sends the base's credentials as basic authentication, and keeps them out of the list", function* () {
    const { url } = yield* echo
    const seen = recorder()
    const service = yield* NetworkService.make({ name: "echo", baseUrl: url.replace("//", "//me:p%40ss+w@") })
    expect((yield* service.call("x?key=1", { n: 1 }, { ...any, ...seen.options })).authorization).toBe(
      `Basic ${btoa("me:p@ss+w")}`
    )
    expect(seen.outcomes[0].transaction).toMatchObject({
      description: `POST ${url}/x`,
      request: { n: 1 },
      labels: { service: "echo" }
    })
  })
})

describe.each(Object.keys(transports))("over %s", (name) => {
  const options = { transport: transports[name] }
  const Total = Schema.Struct({ total: Schema.NumberFromString })
  const answer = (status: number, type: string, body: string, response: Schema.Schema<any, any> = Total) =>
    Effect.gen(function* () {
      const { url } = yield* serve((_, reply) => reply.writeHead(status, { "content-type": type }).end(body))
      const service = yield* NetworkService.make({ name: "billing", baseUrl: url })
      return yield* Effect.merge(service.call("charge", { card: "secret" }, { response }))
    })

  test(
    "a reply gives its value, or an error that names the cause",
    function* () {
      const json = "application/json"
      expect(yield* answer(200, json, '{"total":"12"}')).toEqual({ total: 12 })
      expect(yield* answer(200, json, '\uFEFF{"total":"12"}')).toEqual({ total: 12 })
      expect(yield* answer(204, json, "", Schema.Void)).toBeUndefined()
      const errors = [
        yield* answer(200, json, ""),
        yield* answer(200, "text/html", "<html>secret</html>"),
        yield* answer(200, json, "{}"),
        yield* answer(502, "text/html", "<html>secret</html>"),
        yield* answer(500, json, ""),
        yield* answer(404, json, '{"total":"12"}')
      ]
      expect(errors.map((error) => `${error._tag} ${error.message}`)).toEqual([
        `${parseError} The service answered 200, but the body is empty`,
        `${parseError} The service answered 200, but the body is not JSON (its content-type is "text/html")`,
        expect.stringMatching(/^ParseError.*total.*is missing|^SchemaError Missing key.*total/s),
        expect.stringMatching(/^RemoteError .*"Http.502".*not JSON.*text\/html/),
        'RemoteError The service answered "Http.500": "HTTP status 500"',
        'RemoteError The service answered "Http.404": "HTTP status 404"'
      ])
      expect(errors[5].status.details).toEqual({ total: "12" })
    },
    options
  )

  const group = (onConnectionLost) =>
    Effect.gen(function* () {
      const held: Array<any> = []
      const server = yield* serve((request, response) => {
        if (request.url?.startsWith("/reset")) response.destroy()
        else if (request.url?.startsWith("/cut")) response.write("{", () => response.destroy())
        else if (request.url === "/fault") response.writeHead(500).end("too long")
        else held.push(response)
      })
      const service = yield* NetworkService.make({ name: "same", baseUrl: server.url, onConnectionLost })
      const other = yield* NetworkService.make({ name: "same", baseUrl: server.url })
      const calls = yield* Effect.forEach([service, service, other], (target) =>
        Effect.fork(Effect.merge(target.call("hold", {}, any)))
      )
      yield* server.received(3)
      const results = Effect.suspend(() => (held.forEach((response) => response.end("1")), Fiber.joinAll(calls)))
      return { service, results }
    })

  for (const path of ["reset", "cut"]) {
    test(
      `with "cancel", a ${path} connection cancels the service's other calls and no more`,
      function* () {
        const { results, service } = yield* group("cancel")
        const error = yield* Effect.flip(service.call(`${path}?key=secret`, { card: "secret" }, any))
        expect(JSON.stringify(error) + inspect(error, { depth: 8 })).not.toContain("secret")
        expect(reasonOf(error)).toMatch(/^(Transport|Decode)$/)
        const [first, second, other] = yield* results
        expect([first.reason, second.reason, other]).toEqual(["ConnectionLost", "ConnectionLost", 1])
        expect(first.details).toBe(error)
      },
      options
    )
  }

  test(
    "by default a lost connection leaves the other calls alone",
    function* () {
      const { results, service } = yield* group(undefined)
      expect(reasonOf(yield* Effect.flip(service.call("reset", {}, any)))).toBe("Transport")
      expect(yield* results).toEqual([1, 1, 1])
    },
    options
  )

  test(
    "a fault or an oversized reply is no lost connection",
    function* () {
      const { results, service } = yield* group("cancel")
      expect((yield* Effect.flip(service.call("fault", {}, any)))._tag).toBe("RemoteError")
      expect((yield* Effect.flip(service.call("fault", {}, { ...any, maxBodySize: 1 }))).message).toContain(
        "maxBodySize"
      )
      expect(yield* results).toEqual([1, 1, 1])
    },
    options
  )

  test(
    "list and cancelAll cover one service, even beside another of its name",
    function* () {
      const { results, service } = yield* group("keep")
      expect((yield* service.list).map((call) => call.id)).toEqual([1, 2])
      expect(yield* service.cancelAll({ details: "enough" })).toBe(2)
      expect(yield* results).toMatchObject([{ details: "enough" }, { details: "enough" }, 1])
      expect(yield* service.list).toEqual([])
    },
    options
  )
})

describe("a call", () => {
  test("goes through the envelope's hooks, under withOptions", function* () {
    const { url } = yield* echo
    const envelope: Envelope = {
      wrap: (payload, { path, transaction }) =>
        Effect.succeed({ path: "rpc", body: { path, payload }, headers: { "x-call": `${transaction.id}` } }),
      unwrap: (body, { path, status, transaction }) =>
        Effect.succeed({ ...(body as object), seen: [path, status, transaction.labels.user] })
    }
    const service = yield* NetworkService.make({ name: "echo", baseUrl: url, envelope })
    expect(yield* TrackedClient.withOptions({ labels: { user: "42" } })(service.call("add", [1, 2], any))).toEqual({
      method: "POST",
      url: "/rpc",
      type: "application/json",
      call: "1",
      body: '{"path":"add","payload":[1,2]}',
      seen: ["add", 200, "42"]
    })
  })

  test("gives the remote side's own Status to Outcome.status", function* () {
    const status = {
      code: "Card.Declined",
      level: "error",
      description: "no funds",
      details: { left: 0 },
      type: "Payment"
    }
    const { url } = yield* serve((request, response) =>
      response.writeHead(402).end(JSON.stringify(request.url === "/bare" ? status : { status }))
    )
    const seen = recorder()
    const service = yield* NetworkService.make({ name: "billing", baseUrl: url, envelope: Envelope.plain })
    for (const path of ["bare", "nested"]) yield* Effect.flip(service.call(path, {}, { ...any, ...seen.options }))
    expect(seen.outcomes.map(Outcome.status)).toEqual([Option.some(status), Option.some(status)])
  })

  test("fails on a payload that JSON cannot carry, and sends no body for none", function* () {
    const service = yield* NetworkService.make({ name: "echo", baseUrl: (yield* echo).url })
    expect((yield* Effect.flip(service.call("x", { n: 1n }, any))).message).toContain("JSON cannot carry the payload")
    expect((yield* service.call("x", undefined, any)).body).toBe("")
  })

  test("has the service's timeout unless it names its own", function* () {
    const { url } = yield* serve((request, response) => response.end(request.headers["connect-timeout-ms"] ?? "null"))
    const service = yield* NetworkService.make({ name: "echo", baseUrl: url, timeout: "1 hour" })
    expect(Math.round((yield* service.call("", {}, any)) / 60_000)).toBe(60)
    expect(yield* service.call("", {}, { ...any, timeout: 0 })).toBeNull()
  })

  test("is cancelled when the service's scope closes, and refused afterwards", function* () {
    const server = yield* serve(() => {})
    const scope = yield* Scope.make()
    const service = yield* Scope.extend(NetworkService.make({ name: "billing", baseUrl: server.url }), scope)
    const fiber = yield* Effect.fork(Effect.flip(service.call("x", {}, any)))
    yield* server.received()
    yield* Scope.close(scope, Exit.void)
    expect([yield* Fiber.join(fiber), yield* Effect.flip(service.call("x", {}, any))]).toMatchObject([
      { _tag: "Cancelled", started: true },
      { _tag: "Cancelled", started: false, details: 'The service "billing" is closed' }
    ])
  })
})
