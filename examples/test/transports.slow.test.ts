import { once } from "node:events"
import { createServer as createTlsServer } from "node:https"
import { createServer } from "node:net"
import { expect, it, onTestFinished } from "vitest"
import { certificate } from "../../support/certificate.js"
import { start } from "./harness.js"

it("a TLS handshake of 12 s succeeds with each recipe, and fails with the plain transports' own error", async () => {
  const { cert, certFile, key, remove } = await certificate()
  const tls = createTlsServer({ cert, key }, (_, response) => response.end("hello"))
  const slow = createServer({ pauseOnConnect: true }, (socket) =>
    setTimeout(() => tls.emit("connection", socket), 12_000)
  ).listen(0, "127.0.0.1")
  onTestFinished(() => (slow.close(), remove()))
  await once(slow, "listening")

  const url = `https://127.0.0.1:${(slow.address() as any).port}`
  const { output } = await start("../test/handshake", [url], { NODE_EXTRA_CA_CERTS: certFile }).ended
  expect(JSON.parse(output)).toEqual({
    patientFetch: "hello",
    patientUndici: "hello",
    patientNode: "hello",
    plainFetch: "RequestError UND_ERR_CONNECT_TIMEOUT",
    plainUndici: "RequestError UND_ERR_CONNECT_TIMEOUT"
  })
})
