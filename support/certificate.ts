import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { generate } from "selfsigned"

export interface Certificate {
  readonly cert: string
  readonly key: string
  readonly certFile: string
  readonly keyFile: string
  readonly remove: () => void
}

/** A fresh certificate for 127.0.0.1, in files that a process can name in `NODE_EXTRA_CA_CERTS`. */
export const certificate = async (): Promise<Certificate> => {
  const { cert, private: key } = await generate([{ name: "commonName", value: "loopback" }], {
    algorithm: "sha256",
    extensions: [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }]
  })
  const folder = mkdtempSync(join(tmpdir(), "inflight-tls-"))
  const [certFile, keyFile] = [join(folder, "cert.pem"), join(folder, "key.pem")]
  writeFileSync(certFile, cert)
  writeFileSync(keyFile, key)
  return { cert, key, certFile, keyFile, remove: () => rmSync(folder, { recursive: true }) }
}
