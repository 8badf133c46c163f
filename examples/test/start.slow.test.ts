import { createServer } from "node:http"
import { once } from "node:events"
import { expect, it, onTestFinished } from "vitest"
import { start } from "./harness.js"

const server = async () => {
  const instance = createServer((request, response) => request.url!.startsWith("/ok") && response.end()).listen(
    0,
    "127.0.0.1"
  )
  onTestFinished(() => instance.close().closeAllConnections())
  await once(instance, "listening")
  return `http://127.0.0.1:${(instance.address() as any).port}`
}

it("shows every way in which a call can end, and exits", async () => {
  const { code, output } = await start("start", ["--timeout", "3s"]).ended
  for (const line of [
    /In flight.*\/slow\/search\n\nOutcomes/s,
    /succeeded .*\/fast: status 200/,
    /failed .*\/broken: status 500/,
    /timed out .*\/silent/,
    /cancelled .*\/slow\/report: cancelled by id/,
    /1 succeeded, 1 failed, 1 timed out, 3 cancelled/
  ])
    expect(output).toMatch(line)
  expect(code).toBe(0)
})

it("on Ctrl-C cancels the given URLs and still prints every outcome", async () => {
  const url = await server()
  const run = start("start", ["--timeout", "1h", `${url}/ok?token=secret`, `${url}/a`, `${url}/b`])
  await run.printed(/succeeded/)
  run.child.kill("SIGINT")
  const { code, output } = await run.ended
  expect(output).toMatch(/\/a: Ctrl-C\n.*\/b: Ctrl-C\n\n1 succeeded, 0 failed, 0 timed out, 2 cancelled/)
  expect([code, output.includes("secret")]).toEqual([1, false])
})

it.each([
  [["--timeout", "30"], '--timeout "30" needs a unit'],
  [["--tmeout", "2s"], "Unknown option '--tmeout'"],
  [["localhost/x"], '"localhost/x" is not a URL']
])("refuses %j", async (args, message) => {
  expect(await start("start", args).ended).toEqual({ code: 2, output: expect.stringContaining(message) })
})
