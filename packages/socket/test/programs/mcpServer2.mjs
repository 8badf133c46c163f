// The official MCP server of version 2 on stdio, which speaks both generations. Its tool `seen` says what has happened.
import { McpServer } from "@modelcontextprotocol/server"
import { serveStdio } from "@modelcontextprotocol/server/stdio"

const seen = []
const held = []

serveStdio(
  ({ era }) => {
    const mcp = new McpServer({ name: "test", version: "1" }, { capabilities: { tools: { listChanged: true } } })
    const tool = (name, run) =>
      mcp.registerTool(name, {}, async ({ mcpReq }) => ({ content: [], structuredContent: (await run(mcpReq)) ?? {} }))

    tool("seen", () => ({ era, seen }))
    tool("hold", (request) => {
      seen.push("held")
      request.signal.addEventListener("abort", () => seen.push("cancelled"))
      return new Promise((release) => held.push({ release, request }))
    })
    tool("report", () => {
      const { _meta, notify } = held[0].request
      return notify({ method: "notifications/progress", params: { progressToken: _meta.progressToken, progress: 1 } })
    })
    tool("release", () => held.shift().release())
    tool("addTool", () => void tool("added", () => {}))
    // The server turns this into a request of its own for a client of the older generation.
    mcp.registerTool("needsRoots", {}, ({ mcpReq: { inputResponses } }) =>
      inputResponses === undefined
        ? { resultType: "input_required", inputRequests: { where: { method: "roots/list" } } }
        : { content: [], structuredContent: inputResponses.where }
    )
    return mcp
  },
  { onerror: ({ message }) => seen.push(`error: ${message}`) }
)
