import { expect, it } from "vitest"
import { linesOf } from "./harness.js"

it("the socket example prints each of the four outcomes, and a call that works once the server is back", async () => {
  const lost = "was cancelled (ConnectionLost). The connection closed with code 1006"
  expect(await linesOf("socket")).toEqual([
    "3 calculator add: succeeded with 5",
    '4 calculator divide: failed. The service answered "-32601": "Method not found"',
    "5 calculator hang: timed out (Deadline)",
    "The server dies.",
    `1 calculator hang: ${lost}`,
    `2 calculator hang: ${lost}`,
    "The server comes back.",
    "6 calculator add: succeeded with 2"
  ])
})
