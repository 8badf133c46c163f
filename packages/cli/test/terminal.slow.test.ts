import { describe, expect, it } from "vitest"
import { find, tmux } from "../../../support/programs.js"
import { soon } from "../../../support/soon.js"
import { backend } from "../../admin/test/harness.js"
import { terminal } from "./harness.js"

describe.skipIf(find(tmux) === undefined)("in a terminal", () => {
  it.each([
    [["y", "Enter"], /Cancelled 1 call\.\nexit 0$/, 0],
    [["Enter"], /Nothing was changed\nexit 1$/, 1],
    [["yo", "Enter"], /Nothing was changed\nexit 1$/, 1],
    [["C-d"], /Nothing was changed\nexit 1$/, 1],
    [["C-c"], /exit 130$/, 1]
  ])("a cancel shows the count and the address, asks, and follows %j", async (keys, end, left) => {
    const api = await backend()
    await api.hang()
    const { press, screen } = terminal(api, "inflight cancel --all")
    await soon(screen).toBe(`This will cancel everything, now 1 running call, at ${api.url}.\nGo ahead? [y/N]`)
    expect(await api.running()).toBe(1)
    press(...keys)
    await soon(screen).toMatch(end)
    expect(await api.running()).toBe(left)
  })

  it("the question stays out of the data", async () => {
    const { press, screen } = terminal(
      await backend(),
      "inflight limit add --name x --max 5 --json | sed 's/^/data: /'"
    )
    await soon(screen).toMatch(/^This will limit calls to 5 at once on each instance for 15m.*\nGo ahead/s)
    press("yes", "Enter")
    await soon(screen).toMatch(/ yes\ndata: {"id":"\w+","cancelled":0,"unreachable":\[\]}\nexit 0$/)
  })

  it("a table fits, also with wide characters, and keeps whole what the next command needs", async () => {
    const api = await backend()
    for (const description of ["注文".repeat(50), "x".repeat(200)]) await api.hang({ description, labels: { a: "b" } })
    const { screen } = terminal(api, "inflight list", { columns: 60 })
    await soon(screen).toMatch(/exit 0$/)
    expect(screen().split("\n")).toEqual([
      expect.stringMatching(/^INSTANCE +ID +AGE +STATE +DESCRIPTION$/),
      expect.stringMatching(new RegExp(`^${api.instance} +1 .* running  [注文]+…$`)),
      expect.stringMatching(new RegExp(`^${api.instance} +2 .* running  x+…$`)),
      "No room for LABELS, LEFT, PARENT. A pipe gets every column.",
      "exit 0"
    ])
  })

  it.each([
    ["inflight", true],
    ["NO_COLOR=1 inflight", false],
    ["FORCE_COLOR=1 inflight | cat", false]
  ])("`%s` has colour: %s", async (line, coloured) => {
    const api = await backend()
    await api.hang()
    const { screen } = terminal(api, line)
    await soon(screen).toMatch(/^OPERATION.*exit 0$/s)
    expect(screen("-e").includes("\x1b[")).toBe(coloured)
  })

  it("a backend's text neither clears the screen nor sets the title", async () => {
    const api = await backend()
    await api.hang({ description: "\x1b]2;owned\x07\x1b[H\x1b[2J" })
    const { screen, title } = terminal(api, "echo before; inflight")
    await soon(screen).toMatch(/^before\nOPERATION.*\n\\u001b]2;owned\\u0007.*\nexit 0$/)
    expect(title()).not.toContain("owned")
  })

  it("--watch redraws in place within the screen, outlasts the backend, and ends on Ctrl-C", async () => {
    const api = await backend()
    await api.hang({ operation: "report" })
    const { press, screen } = terminal(api, "inflight --watch", { rows: 8 })
    await soon(screen).toMatch(/^OPERATION.*\nreport +1 .*\n.*Ctrl-C ends\.$/)
    await api.hang({ operation: "report" })
    for (let n = 0; n < 20; n++) await api.hang({ operation: `job ${n}` })
    await soon(screen).toMatch(/^OPERATION.*\nreport +2 .*\n(job.*\n){4}.*16 lines not shown/)
    await api.close()
    await soon(screen).toMatch(/^No answer from /)
    press("C-c")
    await soon(screen).toMatch(/exit 130$/)
  })
})
