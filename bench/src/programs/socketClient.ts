// One client of socketServer, on the major in EFFECT_MAJOR. For each message it runs a round, and answers with its cost.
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
  /** Calls that stay pending through all rounds. */
  readonly held: number
  readonly method: "echo" | "gather"
  readonly callers: number
  readonly callsEach: number
}

/** Microseconds for each call. */
export interface Cost {
  readonly processor: number
  readonly clock: number
}

const HOUR = 3_600_000

const { callers, callsEach, client, held, method, url } = JSON.parse(process.argv[2] ?? "") as Load

let answered = 0
const count = (result: unknown): void => void (result === callers && answered++)

const serveRounds = (round: () => Promise<unknown>): void => {
  const measure = async (): Promise<Cost> => {
    answered = 0
    const [before, start] = [process.cpuUsage(), performance.now()]
    await round()
    const { system, user } = process.cpuUsage(before)
    if (answered !== callers * callsEach) throw new Error(`Only ${answered} calls got the right answer`)
    return { processor: (system + user) / answered, clock: ((performance.now() - start) * 1000) / answered }
  }
  process.on("message", () => void measure().then((cost) => process.send?.(cost))).send?.("ready")
}

const theirs = async (): Promise<void> => {
  const peer = new Client(url)
  await new Promise<void>((resolve) => peer.once("open", resolve))
  for (let index = 0; index < held; index++) void peer.call("hold", [], HOUR)
  await peer.call("echo", [0])
  const caller = async (): Promise<void> => {
    for (let index = 0; index < callsEach; index++) count(await peer.call(method, [callers], HOUR))
  }
  serveRounds(() => Promise.all(Array.from({ length: callers }, caller)))
}

const ours = Effect.gen(function* () {
  const socket = yield* Socket.makeWebSocket(url)
  const peer = yield* SocketService.make({ name: "bench", socket, timeout: HOUR })
  const call = (name: string) => peer.call(name, [callers], { response: Schema.Number })
  const atOnce = <A, E>(times: number, effect: Effect.Effect<A, E>) =>
    Effect.replicateEffect(effect, times, { concurrency: "unbounded", discard: true })

  yield* Effect.forkScoped(atOnce(held, call("hold")))
  while ((yield* peer.list).length < held) yield* Effect.sleep(500)
  yield* call("echo")
  const caller = Effect.gen(function* () {
    for (let index = 0; index < callsEach; index++) count(yield* call(method))
  })
  serveRounds(() => Effect.runPromise(atOnce(callers, caller)))
  return yield* Effect.never
}).pipe(
  Effect.scoped,
  Effect.provide(TransactionService.layer()),
  // Both clients use `ws`, also where Node has a WebSocket of its own.
  Effect.provideService(Socket.WebSocketConstructor, (url) => new WebSocket(url) as never)
)

await (client === "rpc-websockets" ? theirs() : Effect.runPromise(ours))
