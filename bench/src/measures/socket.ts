import { Effect } from "effect"
import { startChild } from "../child.js"
import type { Measure } from "../measure.js"
import type { Cost, Load } from "../programs/socketClient.js"

type Shape = Omit<Load, "client" | "url">

const THEIRS = "rpc-websockets client"
const OURS = ["SocketService on Effect 3", "SocketService on Effect 4"]

const prepare = (contender: string, shape: Shape, read: (cost: Cost) => number): ReturnType<Measure["prepare"]> =>
  Effect.gen(function* () {
    const { hello: url } = yield* startChild<string>("socketServer")
    const load: Load = { ...shape, url, client: contender === THEIRS ? "rpc-websockets" : "SocketService" }
    // This process serves one contender, so only that one's client inherits the variable.
    process.env.EFFECT_MAJOR = contender.includes("Effect 4") ? "4" : "3"
    const { ask } = yield* startChild("socketClient", JSON.stringify(load))
    return Effect.map(ask<Cost>("round"), read)
  })

const hundredCallers: Shape = { method: "echo", held: 0, callers: 100, callsEach: 200 }

const beside = (title: string, unit: string, read: (cost: Cost) => number): Measure => ({
  title,
  unit,
  contenders: [THEIRS, ...OURS],
  baseline: THEIRS,
  rounds: 7,
  prepare: (contender) => prepare(contender, hundredCallers, read)
})

/** Compares 100,000 pending calls with 1,000. */
const growth = (title: string, client: string, shapeFor: (pending: number) => Shape): Measure => {
  const [few, many] = [`${client}, 1,000 pending`, `${client}, 100,000 pending`]
  return {
    title,
    unit: "µs",
    contenders: [few, many],
    baseline: few,
    rounds: 5,
    prepare: (contender) => prepare(client, shapeFor(contender === few ? 1000 : 100_000), (cost) => cost.processor)
  }
}

const onMajor = (major: number): Record<string, Measure> => ({
  [`socketPending${major}`]: growth("A call on a WebSocket while others stay pending", `Effect ${major}`, (held) => ({
    ...hundredCallers,
    held
  })),
  [`socketBurst${major}`]: growth(
    "A call on a WebSocket, of many that are all pending at once",
    `Effect ${major}`,
    (callers) => ({
      method: "gather",
      held: 0,
      callers,
      callsEach: 100_000 / callers
    })
  )
})

export const sockets: Record<string, Measure> = {
  socket: beside("A call by one of 100 callers on one WebSocket", "µs", (cost) => cost.processor),
  socketRate: beside("100 callers on one WebSocket", "calls/s", (cost) => 1e6 / cost.clock),
  ...onMajor(3),
  ...onMajor(4)
}
