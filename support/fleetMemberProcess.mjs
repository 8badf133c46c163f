// The process behind fleetMember.ts.
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as ManagedRuntime from "effect/ManagedRuntime"
import * as Redacted from "effect/Redacted"
import { createServer } from "node:http"

const { adminToken, modules, shutdownGrace, ...options } = JSON.parse(process.argv[2])
const { Admin, Fleet, RedisFleet, TransactionService } = Object.assign(
  {},
  ...(await Promise.all(modules.map((name) => import(name))))
)

const layer = Layer.provideMerge(RedisFleet.layer(options), TransactionService.layer({ shutdownGrace }))
const runtime = ManagedRuntime.make(layer)
const [fleet, service] = await runtime.runPromise(Effect.all([Fleet, TransactionService]))
const send = (message) => process.connected && process.send(message)

const serveAdmin = async () => {
  const HttpServer = await import("@effect/platform/HttpServer")
  const NodeHttpServer = await import("@effect/platform-node/NodeHttpServer")
  const server = createServer().unref()
  await new Promise((served) =>
    Admin.make({ token: Redacted.make(adminToken) }).pipe(
      Effect.flatMap((admin) => HttpServer.serveEffect(admin)),
      Effect.map(served),
      Effect.andThen(Effect.promise(() => new Promise(() => {}))),
      Effect.scoped,
      Effect.provide(NodeHttpServer.layer(() => server, { host: "127.0.0.1", port: 0 })),
      runtime.runFork
    )
  )
  return `http://127.0.0.1:${server.address().port}/inflight`
}

const commands = {
  hang: (call, count) => {
    const onOutcome = ({ error: { details, reason } }) =>
      Effect.sync(() => send({ outcome: { labels: call.labels, reason, details } }))
    return Effect.asVoid(Effect.replicateEffect(service.start(Effect.never, { ...call, onOutcome }), count))
  },
  refusalOf: (call) =>
    Effect.match(service.run(Effect.void, call), { onSuccess: () => null, onFailure: ({ limit }) => limit }),
  ask: (name, ...args) => (typeof fleet[name] === "function" ? fleet[name](...args) : fleet[name])
}

process.on("message", ({ args, command, id }) =>
  Effect.runPromise(commands[command](...args)).then(
    (value) => send({ id, value }),
    (error) => send({ id, failure: String(error) })
  )
)
process.once("disconnect", () => runtime.dispose())
// As NodeRuntime.runMain does.
process.once("SIGTERM", () => runtime.dispose().then(() => process.exit()))
send({ id: 0, value: { instance: fleet.instance, adminUrl: adminToken && (await serveAdmin()) } })
