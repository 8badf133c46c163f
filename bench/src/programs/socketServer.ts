// A JSON-RPC server on a WebSocket that costs little. It tells its parent its URL.
import type { AddressInfo } from "node:net"
import { WebSocketServer } from "ws"

interface Request {
  readonly id: number
  readonly params: [number]
}

const server = new WebSocketServer({ host: "127.0.0.1", port: 0 })
server.on("listening", () => process.send?.(`ws://127.0.0.1:${(server.address() as AddressInfo).port}`))
server.on("connection", (socket) => {
  socket.on("message", (data: Buffer) => {
    const { id, params } = JSON.parse(data.toString()) as Request
    socket.send(JSON.stringify({ jsonrpc: "2.0", id, result: params[0] }))
  })
})
