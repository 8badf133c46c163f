import { Effect } from "effect"
import { expect, it } from "vitest"
import { jsonRpc } from "../src/jsonRpc/envelope.js"
import { linesOf } from "./harness.js"

it("the chain shrinks its budget at each hop, and a hang-up stops the last", async () => {
  const lines = await linesOf("chain")
  const [edge, orders, stock] = lines.slice(1, 4).map((line) => Number(/(\d+) ms/.exec(line)![1]))
  expect([edge <= 2000, orders < edge, stock < orders]).toEqual([true, true, true])
  expect(lines[4]).toBe('  the client got "7 in stock"')
  expect(lines.slice(-2)).toEqual(["  the client hangs up", "  stock stopped its query"])
})

it("one handler gets every JSON-RPC outcome, those of a lost connection too", async () => {
  expect(await linesOf("jsonRpc")).toEqual([
    "1 add: = 5",
    "2 divide: -32601 (JsonRpc)",
    "3 hang: Transaction.Call.TimedOut (Deadline)",
    "4 wait: Transaction.Call.Cancelled (ConnectionLost)",
    "5 wait: Transaction.Call.Cancelled (ConnectionLost)",
    "6 add: Transaction.Call.Failed (RequestError)"
  ])
})

it("the JSON-RPC envelope takes only a reply with the call's id and a result or fault", () => {
  const unwrap = (reply) =>
    jsonRpc.unwrap({ jsonrpc: "2.0", ...reply }, { transaction: { id: 7 } as any, path: "add", status: 200 }).pipe(
      Effect.mapError((error) => error._tag),
      Effect.merge,
      Effect.runSync
    )
  for (const result of [0, null, false, { a: [1] }]) expect(unwrap({ id: 7, result })).toEqual(result)
  expect(
    [{ id: 8, result: 1 }, { id: null, result: 1 }, { id: 7 }, { id: null, error: { code: -32700, message: "" } }].map(
      unwrap
    )
  ).toEqual(["ParseError", "ParseError", "ParseError", "RemoteError"])
})
