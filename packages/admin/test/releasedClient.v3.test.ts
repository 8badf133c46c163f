// The releases' clients are built for Effect 3.
import { TransactionService } from "@effect-inflight/core"
import { FetchHttpClient, HttpApiClient, HttpClient, HttpClientRequest } from "@effect/platform"
import { Effect, Redacted } from "effect"
import { expect, it } from "vitest"
import { bundleRelease } from "../../../support/released.js"
import { backend } from "./harness.js"

it.each(["0.1", "0.2"] as const)("the typed client of release %s decodes every answer", async (release) => {
  const { Admin } = await import(await bundleRelease(release, ["admin"]))
  const ann = Redacted.make("the-token-that-ann-has")
  const { hang, instance, run, service, url } = await backend({
    admin: { namedTokens: [{ name: "ann", token: ann }] },
    limits: [{ name: "closed", max: 0, filter: { operation: "refused" } }]
  })
  // A refusal by a limit, a timeout with a child and a stopping call each bring a field that the releases lack.
  await run(Effect.ignore(service.run(Effect.void, { operation: "refused" })))
  await run(Effect.ignore(service.run(TransactionService.run(Effect.never), { timeout: "20 millis" })))
  const latch = await run(Effect.makeLatch())
  await run(service.cancel((await hang({}, Effect.uninterruptible(latch.await))).id))

  const client: any = await HttpApiClient.make(Admin.Api, {
    baseUrl: url,
    transformClient: HttpClient.mapRequest(HttpClientRequest.bearerToken(ann))
  }).pipe(Effect.provide(FetchHttpClient.layer), Effect.runPromise)
  const requests = { transaction: { urlParams: { instance, id: 1 } }, cancel: { payload: { all: true } } }
  const answers: any = {}
  for (const name of Object.keys(client)) answers[name] = await run(client[name](requests[name] ?? { urlParams: {} }))
  await run(latch.open)

  expect(answers).toMatchObject({ access: { canCancel: true }, cancel: { cancelled: 0 } })
  expect(answers.transactions.answers[0].value.transactions).toMatchObject([{ state: "stopping" }])
  expect(answers.recent.answers[0].value.map(({ reason }) => reason)).toEqual(
    expect.arrayContaining(["Overloaded", "Deadline"])
  )
})
