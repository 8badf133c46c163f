import type { TransactionService } from "@effect-inflight/core"
import { SocketService } from "@effect-inflight/socket"
import { Effect, type Scope } from "effect"
import { expectTypeOf, test } from "vitest"

interface Files {
  readonly files: unknown
}
interface Login {
  readonly login: unknown
}
interface Model {
  readonly model: unknown
}

declare const socket: SocketService.Options["socket"]
declare const needs: <R>() => Effect.Effect<void, never, R>

type Made<R> = Effect.Effect<SocketService, never, TransactionService | Scope.Scope | R>

test("a service needs all that its handlers and its handshake need", () => {
  const made = SocketService.make({
    name: "tools",
    socket,
    onConnect: () => needs<Login>(),
    handlers: { read: () => needs<Files>(), sample: (params) => Effect.as(needs<Model>(), params) }
  })
  expectTypeOf(made).toEqualTypeOf<Made<Files | Login | Model>>()
})

test("and nothing more", () => {
  const bare = SocketService.make({ name: "tools", socket })
  const handled = SocketService.make({ name: "tools", socket, handlers: { ok: (params) => Effect.succeed(params) } })
  expectTypeOf(bare).toEqualTypeOf<Made<never>>()
  expectTypeOf(handled).toEqualTypeOf<Made<never>>()
})

test("the needs can be named, on the options or on make", () => {
  const options: SocketService.Options<Files> = { name: "tools", socket, handlers: { read: () => needs<Files>() } }
  const [inferred, named] = [SocketService.make(options), SocketService.make<Files>(options)]
  expectTypeOf(inferred).toEqualTypeOf<Made<Files>>()
  expectTypeOf(named).toEqualTypeOf<Made<Files>>()
})

test("a handler cannot fail with an error that the peer could not be told", () => {
  // @ts-expect-error: a string is no RemoteError
  SocketService.make({ name: "tools", socket, handlers: { read: () => Effect.fail("private") } })
})
