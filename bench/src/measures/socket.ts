import { Effect } from "effect"
import { startChild } from "../child.js"
import type { Measure } from "../measure.js"
import type { Load } from "../programs/socketClient.js"

const THEIRS = "rpc-websockets client"

export const socket: Measure = {
  title: "Processor time of a call by one of 100 callers on one WebSocket",
  unit: "µs",
  contenders: [THEIRS, "SocketService"],
  baseline: THEIRS,
  rounds: 5,
  prepare: (contender) =>
    Effect.gen(function* () {
      const { hello: url } = yield* startChild<string>("socketServer")
      const load: Load = {
        url,
        client: contender === THEIRS ? "rpc-websockets" : "SocketService",
        callers: 100,
        callsEach: 200
      }
      const { ask } = yield* startChild("socketClient", JSON.stringify(load))
      return ask<number>("round")
    })
}
