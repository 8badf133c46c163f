// One client of socketServer, on the major in EFFECT_MAJOR. For each message it runs a round, and answers with the
// microseconds of processor time for each call.
// It imports Effect by subpath, and only names that both majors have, so that no stand-in is measured.
import { TransactionService } from "@effect-inflight/core"
import { SocketService } from "@effect-inflight/socket"
import * as Socket from "@effect/platform/Socket"
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import { Client } from "rpc-websockets"
import { WebSocket } from "ws"

export interface Load {
  readonly client: "SocketService" | "rpc-websockets"
  readonly url: string
  readonly callers: number
  readonly callsEach: number
}

const HOUR = 3_600_000

const { callers, callsEach, client, url } = JSON.parse(process.argv[2] ?? "") as Load

let answered = 0
const count = (result: unknown): void => void (result === callers && answered++)

const serveRounds = (round: () => Promise<unknown>): void => {
  const measure = async (): Promise<number> => {
    answered = 0
    const before = process.cpuUsage()
    await round()
    const { system, user } = process.cpuUsage(before)
    if (answered !== callers * callsEach) throw new Error(`Only ${answered} calls got the right answer`)
    return (system + user) / answered
  }
  process.on("message", () => void measure().then((cost) => process.send?.(cost))).send?.("ready")
}

const theirs = async (): Promise<void> => {
  const peer = new Client(url)
  await new Promise<void>((resolve) => peer.once("open", resolve))
  await peer.call("echo", [0])
  const caller = async (): Promise<void> => {
    for (let index = 0; index < callsEach; index++) count(await peer.call("echo", [callers], HOUR))
  }
  serveRounds(() => Promise.all(Array.from({ length: callers }, caller)))
}

const ours = Effect.gen(function* () {
  const socket = yield* Socket.makeWebSocket(url)
  const peer = yield* SocketService.make({ name: "bench", socket, timeout: HOUR })
  const echo = peer.call("echo", [callers], { response: Schema.Number })
  yield* echo
  const caller = Effect.gen(function* () {
    for (let index = 0; index < callsEach; index++) count(yield* echo)
  })
  serveRounds(() =>
    Effect.runPromise(Effect.replicateEffect(caller, callers, { concurrency: "unbounded", discard: true }))
  )
  return yield* Effect.never
}).pipe(
  Effect.scoped,
  Effect.provide(TransactionService.layer()),
  // Both clients use `ws`, also where Node has a WebSocket of its own.
  Effect.provideService(Socket.WebSocketConstructor, (url) => new WebSocket(url) as never)
)

await (client === "rpc-websockets" ? theirs() : Effect.runPromise(ours))
