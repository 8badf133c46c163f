import { Effect } from "effect"
import { connect } from "node:net"
import { startChild } from "../child.js"
import type { Measure } from "../measure.js"

const CONNECTIONS = 50
const PATH = "/users/42"
/** In milliseconds. Turns are short and many, so that the contenders of one round meet the machine at one speed. */
const TURN = 500
const WARM_UP = 4000

/** Asks again at each answer. A raw socket costs little, so the server is what limits the rate. */
export const hammer = (port: number, path: string, until: number): Promise<number> =>
  new Promise((resolve, reject) => {
    let answers = 0
    const request = Buffer.from(`GET ${path} HTTP/1.1\r\nHost: bench\r\n\r\n`)
    const socket = connect(port, "127.0.0.1")
      .on("error", reject)
      .on("close", () => resolve(answers))
    socket.write(request)
    socket.on("data", (answer) => {
      if (!answer.toString().endsWith("hello")) return reject(new Error(`Unexpected answer: ${answer.toString()}`))
      answers++
      if (performance.now() < until) socket.write(request)
      else socket.destroy()
    })
  })

const rateOver = (millis: number, port: number, path: string): Effect.Effect<number> =>
  Effect.promise(async () => {
    const start = performance.now()
    const counts = await Promise.all(Array.from({ length: CONNECTIONS }, () => hammer(port, path, start + millis)))
    return (counts.reduce((a, b) => a + b) * 1000) / (performance.now() - start)
  })

export const server: Measure = {
  title: "A server whose handler waits 1 ms",
  unit: "requests/s",
  contenders: ["no middleware", "TrackedServer.middleware", "Effect.timeout middleware"],
  baseline: "Effect.timeout middleware",
  rounds: 15,
  prepare: (contender) =>
    Effect.flatMap(startChild<number>("server", contender), ({ hello: port }) =>
      Effect.as(rateOver(WARM_UP, port, PATH), rateOver(TURN, port, PATH))
    )
}
