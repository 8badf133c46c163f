import { writeFileSync } from "node:fs"
import { createServer, type RequestListener } from "node:http"
import { once } from "node:events"
import type { AddressInfo } from "node:net"
import { join } from "node:path"
import { describe, expect, it, onTestFinished } from "vitest"
import { backend, token } from "../../admin/test/harness.js"
import { inflight, scratch, type Target } from "./harness.js"

const serve = async (answer: RequestListener) => {
  const server = createServer(answer).listen(0, "127.0.0.1")
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, "listening")
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/inflight` }
}

const expectOneLine = async (target: Target, command: string | Array<string>, code: number, cause: string) => {
  const result = await inflight(target, command)
  expect(result).toEqual({ code, out: "", err: expect.stringMatching(/^inflight: .+\n$/) })
  expect(result.err).toContain(cause)
  expect(result.err).not.toContain(token)
}

describe("wrong usage has the code 2, and asks the backend nothing", () => {
  const limit = "limit add --yes --name x"
  it.each([
    ["cancel --yes", "exactly one of"],
    ["cancel --yes --all --label a=b", "exactly one of"],
    ["cancel --yes --label a=b c", "exactly one of"],
    ["cancel --yes 42", "both INSTANCE and ID"],
    ["cancel --yes api 1 2", 'Unexpected positional argument: "2"'],
    ["cancel --yes api one", "ID must be a whole number"],
    ["cancel --yes --operation x --label=", "--label is empty"],
    [["cancel", "--yes", "--all", "--description", " "], "--description is empty"],
    ["cancel --operation x --instance --yes", "Missing value for flag --instance"],
    ["cancel --yes --label tenant=", "must be KEY=VALUE"],
    [["cancel", "--yes", "--label", "a=b c="], "must be KEY=VALUE"],
    ["cancel --yes --operation x --label {}", "must be KEY=VALUE"],
    ["cancel --yes --label a=1 --label a=2", "two values"],
    ["cancel --yes --operation x --operation y", "--operation is given more than once"],
    ["cancel --all --yes --yes", "--yes is given more than once"],
    ["cancel --yes --operation x --lable a=b", "Did you mean --label?"],
    ["--label a=b cancel --yes --operation x", "Unrecognized flag: --label"],
    ["cancel --yes --older-than 30", '--older-than "30" needs a unit'],
    ["cancel --yes --older-than 0s", "Every call is older"],
    ["cancel --yes --ignore-case", "needs --description"],
    [`${limit} --max 1 --label a=b --older-than 5s`, "no age when it starts"],
    [`${limit} --max 1 --label a=b --trace abc`, "a trace is one request"],
    [`${limit} --max 1 --label a=b --instance api`, "holds on every instance"],
    [`${limit} --max 0`, "--max 0 needs --label"],
    [`${limit} --max 1 --cancel`, "--cancel needs --label"],
    [`${limit} --max -1`, "--max must be a whole number"],
    [`${limit} --max 1 --for 2d`, "at most 24 hours"],
    [`${limit} --max 1 --per tenant`, '--per must be "operation", or "label:" and a key'],
    [limit, "Missing required flag: --max"],
    ["limit", "Give a subcommand"],
    ["lst", "Did you mean list?"],
    ["timings --window day", '--window must be "minute" | "hour"'],
    ["timings --label a=b", "Unrecognized flag: --label"],
    ["list --timeout 1s --timeout 2s", "--timeout is given more than once"],
    [`--token ${token}`, "Unrecognized flag: --token"],
    [`list --token=${token}`, "Unrecognized flag: --token"]
  ])("%s", async (command, cause) => {
    const asked = []
    const target = await serve((request, response) => (asked.push(request.url), response.end()))
    await expectOneLine(target, command, 2, cause)
    expect(asked).toEqual([])
  })
})

describe("the address and the token", () => {
  it("may be written as people paste them, and a flag wins over its variable", async () => {
    const { origin, url } = await backend()
    const file = join(scratch(), "token")
    writeFileSync(file, `\ufeff"${token}"\r\n`)
    for (const form of [`${url}/`, url.replace("http://", ""), `${url}/?view=calls#top`]) {
      const result = await inflight({ url: origin, token: "wrong" }, ["--url", form, "list", "--token-file", file])
      expect(result, form).toEqual({ code: 0, out: "", err: "No calls.\n" })
    }
  })

  it("get one line when they are missing or wrong, which never has the token", async () => {
    const { origin, url } = await backend()
    await expectOneLine({}, "", 2, "Give --url or set INFLIGHT_URL")
    await expectOneLine({ url: `ftp://${token}` }, "", 2, "INFLIGHT_URL must be an address")
    await expectOneLine({ url: url.replace("//", `//ann:${token}@`) }, "", 2, "no user or password")
    await expectOneLine({ url: `${url}?label=a:b` }, "", 2, "holds a filter of the page")
    await expectOneLine({ url: origin }, "", 1, "The backend says that its page is at /inflight/")
    await expectOneLine({ url, token: "" }, "", 2, "Give --token-file or set INFLIGHT_TOKEN")
    await expectOneLine({ url, token: `${token}\nmore` }, "", 2, "must hold the token alone")
    await expectOneLine({ url, token: `${token}!` }, "", 1, "does not accept the token from INFLIGHT_TOKEN")
    await expectOneLine({ url }, `--token-file ${token}`, 1, "Cannot read --token-file: ENOENT")
  })
})

describe("a server that is not the admin API gets one line", () => {
  it.each([
    [404, {}, "must end with the page's prefix"],
    [200, {}, "answered 200, and not as the admin API does"],
    [302, { location: "/login" }, "redirects to /login"],
    [502, {}, "answered 502"]
  ])("when it answers %i", async (status, headers, cause) => {
    const target = await serve((_, response) => response.writeHead(status, headers).end("<html>\n</html>"))
    await expectOneLine(target, "", 1, cause)
  })

  it("when it stays silent, speaks no TLS, or is gone", async () => {
    const { server, url } = await serve(() => {})
    await expectOneLine({ url }, "--timeout 100ms", 1, `No answer from ${url} in 100ms`)
    await expectOneLine({ url: url.replace("http", "https") }, "", 1, "wrong version number")
    server.close().closeAllConnections()
    await expectOneLine({ url }, "--watch", 1, "ECONNREFUSED")
  })

  it("which says that a cancel may have been made, when the answer to it is lost", async () => {
    const target = await serve((request, response) =>
      request.method === "GET" ? response.end('{"answers":[],"unreachable":[]}') : request.socket.destroy()
    )
    const { code, err } = await inflight(target, "cancel --all --yes")
    expect([code, err]).toEqual([
      1,
      expect.stringMatching(/\ninflight: No answer .* may have been made all the same\n$/)
    ])
  })
})

it.each(["", "groups", "list", "show", "recent", "instances", "timings", "cancel", "limit", "limit add"])(
  "inflight %s --help has examples on stdout, and needs no backend",
  async (command) => {
    const { code, err, out } = await inflight({}, `${command} --help`)
    expect([code, err, out.split("EXAMPLES")[1]]).toEqual([0, "", expect.stringContaining(`inflight ${command}`)])
  }
)
