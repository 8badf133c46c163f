import { randomUUID } from "node:crypto"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { isIP } from "node:net"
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

/** A fresh certificate for an IP address or a name, in files that a process can name in `NODE_EXTRA_CA_CERTS`. */
export const certificateFor = async (host: string): Promise<Certificate> => {
  const { cert, private: key } = await generate([{ name: "commonName", value: `loopback ${randomUUID()}` }], {
    algorithm: "sha256",
    extensions: [
      { name: "subjectAltName", altNames: [isIP(host) === 0 ? { type: 2, value: host } : { type: 7, ip: host }] }
    ]
  })
  const folder = mkdtempSync(join(tmpdir(), "inflight-tls-"))
  const [certFile, keyFile] = [join(folder, "cert.pem"), join(folder, "key.pem")]
  writeFileSync(certFile, cert)
  writeFileSync(keyFile, key)
  return { cert, key, certFile, keyFile, remove: () => rmSync(folder, { recursive: true }) }
}

export const certificate = (): Promise<Certificate> => certificateFor("127.0.0.1")
