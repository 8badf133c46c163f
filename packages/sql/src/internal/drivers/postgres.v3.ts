/**
 * The connections of `@effect/sql-pg` for Effect 3, which wrap the clients of `pg`.
 */
import * as Effect from "effect/Effect"
import { constVoid } from "effect/Function"
import { isQueryCanceled, realPid } from "./backend.js"
import type { Session } from "./session.js"

interface Emitter {
  on(event: string, listener: () => void): void
  off(event: string, listener: () => void): void
}

/** The `Connection` of `pg`: a socket that speaks the protocol. */
interface Wire extends Emitter {
  readonly constructor: new (config: object) => Wire
  readonly stream: {
    readonly remoteAddress?: string
    readonly servername?: string | false
    destroy(): void
  }
  connect(portOrPath: number | string, host?: string): void
  requestSsl(): void
  cancel(processID: number, secretKey: unknown): void
}

interface Client extends Emitter {
  readonly processID: number
  readonly secretKey: unknown
  readonly host: string
  readonly port: number
  readonly ssl: boolean | { readonly key?: unknown }
  readonly sslNegotiation?: string
  readonly readyForQuery: boolean
  readonly connection: Wire
  end(done: () => void): void
}

/** The name that the certificate must bear stays the host's, though we connect to an address. */
const tlsOptions = ({ connection, host, ssl }: Client): object | false => {
  const given = typeof ssl === "object" ? { ...ssl, key: ssl.key } : {}
  return ssl && { host, servername: connection.stream.servername || undefined, ...given }
}

/**
 * Sends a CancelRequest as `pg` would connect: through the user's `stream`, and with TLS, which keeps the key secret. It
 * goes to the address that the query went to, as a name may have several. The server closes the socket when it has acted.
 */
const cancelRequest = (client: Client, stream: unknown): Effect.Effect<void> =>
  Effect.acquireUseRelease(
    Effect.try(
      () =>
        new client.connection.constructor({ ssl: tlsOptions(client), sslNegotiation: client.sslNegotiation, stream })
    ),
    (wire) =>
      Effect.async<void>((resume) => {
        const send = (): void => wire.cancel(client.processID, client.secretKey)
        if (!client.ssl) wire.on("connect", send)
        else if (client.sslNegotiation !== "direct") wire.on("connect", () => wire.requestSsl())
        wire.on("sslconnect", send)
        wire.on("error", () => resume(Effect.void))
        wire.on("end", () => resume(Effect.void))
        if (client.host.startsWith("/")) wire.connect(`${client.host}/.s.PGSQL.${client.port}`)
        else wire.connect(client.port, (stream ? undefined : client.connection.stream.remoteAddress) ?? client.host)
      }),
    (wire) => Effect.sync(() => wire.stream.destroy())
  ).pipe(Effect.ignore)

const idle = (client: Client): Effect.Effect<void> =>
  Effect.async<void>((resume) => {
    if (client.readyForQuery) return resume(Effect.void)
    const events = ["drain", "end"]
    const forget = (): void => events.forEach((event) => client.off(event, done))
    const done = (): void => (forget(), resume(Effect.void))
    events.forEach((event) => client.on(event, done))
    return Effect.sync(forget)
  })

const isClient = (pg: Partial<Client> | undefined): pg is Client =>
  typeof pg?.processID === "number" &&
  pg.secretKey !== undefined &&
  typeof pg.host === "string" &&
  typeof pg.connection?.cancel === "function"

export const postgresSession = (connection: object, sqlClient: object): Session | undefined => {
  const { pg } = connection as { readonly pg?: Partial<Client> }
  if (!isClient(pg)) return undefined
  const { config } = sqlClient as { readonly config?: { readonly stream?: unknown } }
  return {
    pid: realPid(pg.processID),
    control: {
      cancel: Effect.suspend(() => cancelRequest(pg, config?.stream)),
      confirms: isQueryCanceled,
      // That fails the query, and the pool drops a client that is ending.
      close: () => Effect.sync(() => pg.end(constVoid))
    },
    idle: idle(pg),
    abortsOnError: true,
    hidesRollback: true
  }
}
