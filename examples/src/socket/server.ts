// A JSON-RPC server on a WebSocket, in a process of its own so that it can die. It tells its parent its port.
import type { AddressInfo } from "node:net"
import { WebSocketServer } from "ws"

interface Request {
  readonly id: number
  readonly method: string
  readonly params: [number, number]
}

const answer = ({ method, params: [a, b] }: Request): object | undefined => {
  if (method === "add") return { result: a + b }
  return method === "hang" ? undefined : { error: { code: -32601, message: "Method not found" } }
}

const server = new WebSocketServer({ host: "127.0.0.1", port: Number(process.argv[2]) })
server.on("listening", () => process.send?.((server.address() as AddressInfo).port))
server.on("connection", (socket) =>
  socket.on("message", (data: Buffer) => {
    const request = JSON.parse(data.toString()) as Request
    const reply = answer(request)
    if (reply !== undefined) socket.send(JSON.stringify({ jsonrpc: "2.0", id: request.id, ...reply }))
  })
)
process.on("disconnect", () => process.exit())
