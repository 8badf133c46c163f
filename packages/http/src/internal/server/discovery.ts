/**
 * Finds a Node server before its first request. The platform does not hand it out, but Node announces each server that
 * starts to listen, and each connection, on a diagnostics channel.
 */
import { HttpServer } from "@effect/platform/HttpServer"
import type * as Context from "effect/Context"
import { serviceIn } from "./fiber.js"
import { type NodeServer, type NodeSocket, serverOf } from "./native.js"

interface Channels {
  subscribe(name: string, listener: (message: never) => void): void
  unsubscribe(name: string, listener: (message: never) => void): void
}

type Unsubscribe = () => void

// An import of `node:diagnostics_channel` would keep the package out of browsers and workers.
const subscribe = (name: string, listener: (message: never) => void): Unsubscribe => {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): Channels | undefined } }
  const channels = process?.getBuiltinModule?.("node:diagnostics_channel")
  channels?.subscribe(name, listener)
  return () => channels?.unsubscribe(name, listener)
}

const speaksHttp = (server: NodeServer): boolean => "closeAllConnections" in server || "updateSettings" in server

/** `found` runs on the stack of the call to `listen`. */
export const onListen = (found: (server: NodeServer) => void): Unsubscribe =>
  subscribe("tracing:net.server.listen:asyncStart", ({ server }: { server: NodeServer }) => {
    if (speaksHttp(server)) found(server)
  })

/** For a server that is already listening, as the `HttpServer` of this context. */
export const onConnection = (
  context: Context.Context<never>,
  found: (server: NodeServer, socket: NodeSocket) => void
): Unsubscribe => {
  const address = serviceIn(context, HttpServer)?.address
  if (address === undefined) return () => {}
  const wanted = "path" in address ? address.path : address.port
  return subscribe("net.server.socket", ({ socket }: { socket: NodeSocket }) => {
    const server = serverOf(socket)
    const bound = server?.address()
    if (server && (typeof bound === "string" ? bound : bound?.port) === wanted) found(server, socket)
  })
}
