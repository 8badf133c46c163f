import { TransactionService } from "@effect-inflight/core"
import { it } from "@effect/vitest"
import { Effect, ManagedRuntime } from "effect"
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
