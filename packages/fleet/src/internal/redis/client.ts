/**
 * One connection to one Redis server, and the only file that knows the `redis` package. With RESP3 it carries both the
 * subscription and the commands, so a member that can announce itself can also hear.
 *
 * It never reconnects or queues, and no command outlives it: a cancel must never be sent late.
 */
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"
import type { Scope } from "effect/Scope"
import { checkServerIdentity, type ConnectionOptions } from "node:tls"
import { createClient } from "redis"
import type { FleetError } from "../../FleetError.js"
import { CONNECTION_TIMEOUT, within } from "./time.js"
import { messageOf, unavailableAt, withSchemeHint } from "./unavailable.js"
import { type Address, formatAddress, type Login } from "./url.js"

export interface Options extends Address, Login {
  readonly database: number
  readonly family: number | undefined
  /** Present for TLS. The certificate must be for the host, or for `name`, which is never an IP address. */
  readonly tls: { readonly name: string | undefined; readonly pem: object | undefined } | undefined
}

export type Outcome<A> = { readonly reply: A } | { readonly refusal: string }

export interface Client {
  /** `host:port` */
  readonly address: string
  readonly send: <A>(...command: Array<string>) => Effect.Effect<A, FleetError>
  /** Gives the server's words instead of failing when it refuses the command with words that begin as `expected`. */
  readonly trySend: <A>(
    expected: ReadonlyArray<string>,
    ...command: Array<string>
  ) => Effect.Effect<Outcome<A>, FleetError>
  readonly subscribe: (channels: Array<string>, onMessage: (text: string) => void) => Effect.Effect<void, FleetError>
  readonly unavailable: (cause: unknown) => FleetError
  /** Fails when the connection breaks, or the server says that it is no longer the one to talk to. */
  readonly lost: Effect.Effect<never, FleetError>
  /** Whether it is lost or closed. Every command then fails. */
  readonly isLost: () => boolean
  /** Makes it lost. */
  readonly abandon: (why: string) => void
  readonly close: Effect.Effect<void>
}

const WRONG_SERVER = ["MOVED", "READONLY"]

const beginsWithAny = (starts: ReadonlyArray<string>, cause: unknown): boolean =>
  starts.some((start) => messageOf(cause).startsWith(`${start} `))

const identifiedAs = (host: string, name: string): ConnectionOptions => ({
  servername: name,
  checkServerIdentity: (_, certificate) =>
    checkServerIdentity(host, certificate) && checkServerIdentity(name, certificate)
})

const configure = ({ database, family, host, password, port, tls, username }: Options, signal: AbortSignal) => {
  const socket = { host, port, ...(family !== undefined && { family }), signal, connectTimeout: 0 }
  const security = tls && {
    ...(tls.name !== undefined && identifiedAs(host, tls.name)),
    ...tls.pem,
    tls: true as const
  }
  return createClient({
    socket: { ...socket, ...security, reconnectStrategy: false },
    database,
    // The client would drop a user that comes without a password. Redis takes any password for a user that has none.
    ...(username !== undefined && { username, password: "none" }),
    ...(password !== undefined && { password: Redacted.value(password) }),
    RESP: 3,
    // Version 6 has a timeout of its own, and ours are shorter or longer as the command needs.
    commandOptions: { timeout: 0 },
    disableOfflineQueue: true,
    disableClientInfo: true,
    maintNotifications: "disabled"
  })
}

export const openClient = (options: Options): Effect.Effect<Client, FleetError, Scope> =>
  Effect.gen(function* () {
    // Destroying a client does not stop a socket that is still connecting; this signal does.
    const controller = new AbortController()
    const client = configure(options, controller.signal)
    let loss: { readonly cause: unknown } | undefined = undefined
    const broken = new Promise<unknown>((resolve) => client.on("error", (cause) => resolve((loss ??= { cause }).cause)))
    const abandon = (cause: unknown): void => void client.emit("error", cause)
    const close = Effect.sync(() => {
      abandon("the connection was closed")
      if (client.isOpen) client.destroy()
      controller.abort()
    })
    yield* Effect.addFinalizer(() => close)

    const unavailable = (cause: unknown): FleetError => unavailableAt(options, options, cause)
    const notOpened = (cause: unknown): FleetError =>
      unavailable(withSchemeHint(options.tls !== undefined, messageOf(cause)))
    yield* Effect.tryPromise({ try: () => client.connect(), catch: notOpened }).pipe(
      within(CONNECTION_TIMEOUT, notOpened),
      Effect.onError(() => close)
    )

    const attempt = <A>(command: (abortSignal: AbortSignal) => Promise<A>): Effect.Effect<A, FleetError> =>
      Effect.suspend(() =>
        loss !== undefined
          ? Effect.fail(unavailable(loss.cause))
          : Effect.tryPromise({
              try: command,
              catch: (cause) => {
                if (beginsWithAny(WRONG_SERVER, cause)) abandon(cause)
                return unavailable(cause)
              }
            })
      )

    return {
      address: formatAddress(options),
      send: <A>(...command: Array<string>) => attempt((abortSignal) => client.sendCommand<A>(command, { abortSignal })),
      trySend: <A>(expected: ReadonlyArray<string>, ...command: Array<string>) =>
        attempt(async (abortSignal) => {
          try {
            return { reply: await client.sendCommand<A>(command, { abortSignal }) }
          } catch (cause) {
            if (beginsWithAny(expected, cause)) return { refusal: messageOf(cause) }
            throw cause
          }
        }),
      subscribe: (channels, onMessage) => attempt(() => client.subscribe(channels, onMessage)),
      unavailable,
      lost: Effect.flatMap(
        Effect.promise(() => broken),
        (cause) => Effect.fail(unavailable(cause))
      ),
      isLost: () => loss !== undefined,
      abandon,
      close
    }
  })
