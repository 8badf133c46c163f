// An unedited @effect/ai provider over `TrackedClient.layer`, against a local server that speaks its protocol.
import { Admin } from "@effect-inflight/admin"
import { TransactionService } from "@effect-inflight/core"
import { Fleet } from "@effect-inflight/fleet"
import { TrackedClient } from "@effect-inflight/http"
import { LanguageModel } from "@effect/ai"
import { AnthropicClient, AnthropicLanguageModel } from "@effect/ai-anthropic"
import { HttpServer } from "@effect/platform"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Fiber, Layer, Logger, Redacted, Stream } from "effect"
import { createServer } from "node:http"
import { eventually } from "../../support/soon.js"
import { transports } from "../../support/transports.js"
import { launch, listen } from "../src/listen.js"

const quiet = Logger.remove(Logger.defaultLogger)
const token = "the-token-that-cancels"

const usage = { input_tokens: 1, output_tokens: 1 }
const message = { id: "m", type: "message", role: "assistant", model: "local", content: [], usage }

/** Starts an answer that has only the tokens that the test sends. */
const conversation = Effect.gen(function* () {
  let reply
  const send = (event) => reply.write(`event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`)
  const apiUrl = yield* listen(
    createServer((_, response) => {
      reply = response.writeHead(200, { "content-type": "text/event-stream" })
      send({ type: "message_start", message: { ...message, stop_reason: null, stop_sequence: null } })
      send({ type: "content_block_start", index: 0, content_block: { type: "text", text: "" } })
    })
  )
  const model = AnthropicLanguageModel.layer({ model: "local" }).pipe(
    Layer.provide(AnthropicClient.layer({ apiUrl })),
    Layer.provide(TrackedClient.layer({ timeout: "1 minute" }))
  )
  const tokens: Array<string> = []
  const answer = yield* LanguageModel.streamText({ prompt: "Count" }).pipe(
    Stream.runForEach((part) => Effect.sync(() => part.type === "text-delta" && tokens.push(part.delta))),
    Effect.provide(model),
    Effect.fork
  )
  yield* eventually(() => expect(reply).toBeDefined())
  const say = (text: string) => {
    send({ type: "content_block_delta", index: 0, delta: { type: "text_delta", text } })
    return eventually(() => expect(tokens.at(-1)).toBe(text))
  }
  const finish = () => {
    send({ type: "content_block_stop", index: 0 })
    send({ type: "message_delta", delta: { stop_reason: "end_turn" }, usage })
    send({ type: "message_stop" })
    reply.end()
  }
  return { answer, apiUrl, finish, say, socket: reply.socket, tokens }
})

describe.each(Object.keys(transports))("an AI provider over %s", (name) => {
  const services = Layer.provideMerge(Fleet.layerLocal({ instance: "api" }), TransactionService.layer())
  const test = (title: string, body) =>
    it.scopedLive(
      title,
      () => Effect.provide(Effect.gen(body), [services, transports[name], quiet]) as Effect.Effect<void>
    )

  test("gives each token before the server has sent the next", function* () {
    const { answer, finish, say, tokens } = yield* conversation
    for (const text of ["one", "two", "three"]) yield* say(text)
    finish()
    yield* Fiber.join(answer)
    expect(tokens).toEqual(["one", "two", "three"])
  })

  test("is cancelled through the page's API, which closes the upstream socket", function* () {
    const admin = yield* launch(HttpServer.serve(yield* Admin.make({ token: Redacted.make(token) })))
    const ask = (path: string, body?: object) =>
      Effect.promise(async () => {
        const headers = { authorization: `Bearer ${token}`, "content-type": "application/json" }
        const init = body && { method: "POST", body: JSON.stringify(body) }
        return (await fetch(`${admin}/inflight/api/${path}`, { headers, ...init })).json()
      })
    const { answer, apiUrl, say, socket } = yield* conversation
    yield* say("one")

    const [
      {
        instance,
        value: { transactions }
      }
    ] = (yield* ask("transactions")).answers
    expect(transactions).toMatchObject([{ description: `POST ${apiUrl}/v1/messages (response body)` }])
    expect(yield* ask("cancel", { instance, id: transactions[0].id })).toMatchObject({ cancelled: 1 })
    expect((yield* Effect.flip(Fiber.join(answer))).message).toContain("was cancelled")
    yield* eventually(() => expect(socket.destroyed).toBe(true))
  })
})
