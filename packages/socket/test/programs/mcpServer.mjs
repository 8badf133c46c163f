// The MCP SDK's server on stdio. What its handlers see goes to stderr.
import { Server } from "@modelcontextprotocol/sdk/server/index.js"
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js"
import { CallToolRequestSchema } from "@modelcontextprotocol/sdk/types.js"

const server = new Server({ name: "test", version: "1" }, { capabilities: { tools: {} } })
const held = new Map()

const tools = {
  echo: (text) => ({ text }),
  fail: () => Promise.reject(Object.assign(new Error("Out of stock"), { code: 42, data: { left: 0 } })),
  hold: (text, extra) => {
    console.error(`held ${text}`)
    extra.signal.addEventListener("abort", () => console.error(`cancelled ${text}`))
    return new Promise((resolve) => held.set(text, { extra, release: () => resolve({ text }) }))
  },
  release: (text) => held.get(text).release(),
  report: (text) => {
    const { _meta, sendNotification } = held.get(text).extra
    const params = { progressToken: _meta.progressToken, progress: 1 }
    return sendNotification({ method: "notifications/progress", params })
  },
  askBack: async () => ({ answer: await server.ping() })
}

server.oninitialized = () => console.error("initialized")
server.setRequestHandler(CallToolRequestSchema, async ({ params }, extra) => ({
  content: [],
  ...(await tools[params.name](params.arguments.text, extra))
}))
await server.connect(new StdioServerTransport())
