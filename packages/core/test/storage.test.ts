import { TransactionService } from "@effect-inflight/core"
import { expect, it } from "@effect/vitest"
import { Deferred, Effect, ManagedRuntime } from "effect"
import { AsyncLocalStorage } from "node:async_hooks"
import { soon } from "../../../support/soon.js"

it.each(["a timeout", "a cancel", "an abort"])(
  "after %s, each call's finalizer, handler and fallback see its own AsyncLocalStorage",
  async (ending) => {
    const storage = new AsyncLocalStorage<string>()
    const runtime = ManagedRuntime.make(TransactionService.layer())
    await runtime.runPromise(Effect.void)
    const controller = new AbortController()
    const seen = { a: [], b: [], c: [] }
    for (const [name, stores] of Object.entries(seen)) {
      const look = Effect.sync(() => stores.push(storage.getStore()))
      const options = { timeout: ending === "a timeout" ? 20 : 0, signal: controller.signal, onOutcome: () => look }
      const call = TransactionService.run(Effect.ensuring(Effect.never, look), options)
      storage.run(name, () => runtime.runFork(Effect.catchAll(call, () => look)))
    }
    if (ending !== "a timeout") await soon(() => runtime.runPromise(TransactionService.list())).toHaveLength(3)
    if (ending === "a cancel") await storage.run("operator", () => runtime.runPromise(TransactionService.cancelAll()))
    if (ending === "an abort") storage.run("aborter", () => controller.abort())
    await soon(() => Object.values(seen).map((stores) => stores.join(""))).toEqual(["aaa", "bbb", "ccc"])
    await runtime.dispose()
  }
)

it("in a long chain of requests that wake one another, each call's work and handler see their caller's store", async () => {
  const storage = new AsyncLocalStorage<number>()
  const runtime = ManagedRuntime.make(TransactionService.layer())
  const gates = await runtime.runPromise(Effect.replicateEffect(Deferred.make<void>(), 61))
  const strays: Array<unknown> = []
  const request = (at: number) =>
    Effect.gen(function* () {
      yield* TransactionService.run(Deferred.await(gates[at]))
      yield* Deferred.succeed(gates[at + 1], undefined)
      const callers = storage.getStore()
      const look = Effect.sync(() => storage.getStore() === callers || strays.push(at))
      yield* TransactionService.run(look, { onOutcome: () => look })
    })
  const requests = gates.slice(1).map((_, at) => storage.run(at, () => runtime.runPromise(request(at))))
  await soon(() => runtime.runPromise(TransactionService.list())).toHaveLength(60)
  await Promise.all([...requests, runtime.runPromise(Deferred.succeed(gates[0], undefined))])
  await runtime.dispose()
  expect(strays).toEqual([])
})
