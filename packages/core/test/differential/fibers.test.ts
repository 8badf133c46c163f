import { describe } from "@effect/vitest"
import { Clock, Deferred, Effect, Exit, Fiber, FiberSet, Schedule, Scope } from "effect"
import { after, diary, outcome, same } from "./bothWays.js"

describe("results", () => {
  same(
    "a value, an error, a defect, an interruption and a timeout",
    function* (limit) {
      const works = [after(5, "value"), Effect.fail("error"), Effect.die("defect"), Effect.interrupt, Effect.never]
      return yield* Effect.forEach(works, (work) => outcome(limit(work, 100)))
    },
    ["value", "error", "defect", "interrupted", "timeout"]
  )

  same(
    "a timeout comes at its time, after the finalizers",
    function* (limit) {
      const { note, notes } = diary()
      const start = yield* Clock.currentTimeMillis
      yield* Effect.tap(outcome(limit(Effect.ensuring(Effect.never, Effect.delay(note("cleaned"), 30)), 100)), note)
      return [...notes, (yield* Clock.currentTimeMillis) - start]
    },
    ["cleaned", "timeout", 130]
  )

  same(
    "a fallback for the inner limit does not run when the outer one passes",
    function* (limit) {
      const inner = (millis: number) => Effect.catchAll(limit(Effect.never, millis), () => Effect.succeed("fallback"))
      return [yield* outcome(limit(inner(50), 100)), yield* outcome(limit(inner(500), 100))]
    },
    ["fallback", "timeout"]
  )

  same(
    "the loser of a race is interrupted",
    function* (limit) {
      const { note, notes } = diary()
      const slow = Effect.onInterrupt(after(500, "slow"), () => note("stopped"))
      const winner = yield* Effect.race(limit(slow, 1000), limit(after(10, "fast"), 1000))
      yield* Effect.sleep(1)
      return [winner, notes]
    },
    ["fast", ["stopped"]]
  )

  same(
    "one timeout among concurrent effects interrupts the others",
    function* (limit) {
      const { note, notes } = diary()
      const each = (millis: number) =>
        limit(
          Effect.onInterrupt(Effect.never, () => note(millis)),
          millis
        )
      return [yield* outcome(Effect.forEach([300, 100, 200], each, { concurrency: "unbounded" })), notes.sort()]
    },
    ["timeout", [100, 200, 300]]
  )
})

describe("forks", () => {
  const forks = {
    fork: [(effect) => Effect.fork(effect), "stopped"],
    forkDaemon: [(effect) => Effect.forkDaemon(effect), "sent"],
    forkScoped: [(effect) => Effect.forkScoped(effect), "sent"],
    forkIn: [(effect, scope) => Effect.forkIn(effect, scope), "sent"],
    "FiberSet.run": [(effect, _, set) => FiberSet.run(set, effect), "sent"]
  } as Record<string, [(...args: Array<any>) => any, string]>
  const ends = { returns: after(5, "done"), fails: Effect.delay(Effect.fail("no"), 5), "times out": Effect.never }

  for (const [name, [fork, fate]] of Object.entries(forks)) {
    for (const [end, rest] of Object.entries(ends)) {
      same(
        `a mail in ${name} is ${fate} when the work around it ${end}`,
        function* (limit) {
          const { note, notes } = diary()
          const [scope, set] = [yield* Effect.scope, yield* FiberSet.make()]
          const mail = limit(
            Effect.onInterrupt(Effect.delay(note("sent"), 500), () => note("stopped")),
            1000
          )
          yield* outcome(limit(Effect.zipRight(fork(mail, scope, set), rest), 100))
          yield* Effect.sleep(2000)
          return notes
        },
        [fate]
      )
    }
  }

  same(
    "a daemon keeps its own limit, counted from its start",
    function* (limit) {
      const start = yield* Clock.currentTimeMillis
      const daemon = Effect.forkDaemon(outcome(limit(Effect.never, 700)))
      const fiber = yield* limit(Effect.tap(daemon, Effect.sleep(50)), 100)
      return [yield* Fiber.join(fiber), (yield* Clock.currentTimeMillis) - start]
    },
    ["timeout", 700]
  )

  same(
    "interrupting a caller waits for its finalizer",
    function* (limit) {
      const { note, notes } = diary()
      const fiber = yield* Effect.fork(limit(Effect.ensuring(Effect.never, Effect.delay(note("cleaned"), 50)), 1000))
      yield* Effect.sleep(10)
      return [Exit.isInterrupted(yield* Fiber.interrupt(fiber)), [...notes]]
    },
    [true, ["cleaned"]]
  )
})

describe("scopes", () => {
  same(
    "a resource lives as long as the caller's scope, and sees its exit",
    function* (limit) {
      const { note, notes } = diary()
      const scope = yield* Scope.make()
      const resource = Effect.acquireRelease(note("opened"), (_, exit) => note(`closed by a ${exit._tag}`))
      yield* Scope.extend(limit(resource, 100), scope)
      yield* note("used")
      yield* Scope.close(scope, Exit.fail("no"))
      return notes
    },
    ["opened", "used", "closed by a Failure"]
  )

  same(
    "a transaction commits on a result, and rolls back on an error or a timeout",
    function* (limit) {
      const { note, notes } = diary()
      const end = (_, exit) => note(Exit.isSuccess(exit) ? "commit" : Exit.isInterrupted(exit) ? "abort" : "rollback")
      for (const work of [after(5, 1), Effect.fail("no"), Effect.never]) {
        yield* outcome(
          limit(
            Effect.acquireUseRelease(Effect.void, () => work, end),
            100
          )
        )
      }
      return notes
    },
    ["commit", "rollback", "abort"]
  )

  same(
    "a finalizer's own limited work runs after the timeout around it",
    function* (limit) {
      const { note, notes } = diary()
      const rollback = Effect.orDie(limit(Effect.delay(note("rolled back"), 50), 500))
      return [yield* outcome(limit(Effect.ensuring(Effect.never, rollback), 100)), notes]
    },
    ["timeout", ["rolled back"]]
  )

  same(
    "a commit in an uninterruptible region outlasts the timeout around it",
    function* (limit) {
      const committed = yield* Deferred.make()
      const commit = Effect.uninterruptible(limit(Effect.delay(Deferred.succeed(committed, "committed"), 200), 500))
      return [yield* outcome(limit(Effect.zipRight(commit, Effect.never), 100)), yield* Deferred.await(committed)]
    },
    ["timeout", "committed"]
  )
})

describe("retries", () => {
  same(
    "each attempt has the whole limit",
    function* (limit) {
      let attempts = 0
      const attempt = Effect.suspend(() => after(++attempts < 3 ? 500 : 90, attempts))
      return yield* Effect.retry(limit(attempt, 100), { times: 5 })
    },
    3
  )

  same(
    "a limit around the retries ends them",
    function* (limit) {
      let attempts = 0
      const attempt = Effect.suspend(() => (attempts++, Effect.never))
      const result = yield* outcome(limit(Effect.retry(limit(attempt, 100), Schedule.spaced(10)), 350))
      yield* Effect.sleep(1000)
      return [result, attempts]
    },
    ["timeout", 4]
  )
})
