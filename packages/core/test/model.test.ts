import { Transaction, TransactionService } from "@effect-inflight/core"
import { expect, it } from "@effect/vitest"
import { Clock, Duration, Effect, FastCheck as fc, Fiber, Option, TestClock, TestContext } from "effect"
import { realClock } from "../src/internal/effect/time.js"
import { idle, logs, nameOf } from "./harness.js"
import { Model, type ModelLimit, type Tree } from "./model.js"

const seconds = fc.nat(3).map((n) => n * 1000)
const group = fc.constantFrom("a", "b", "c")

const tree = (depth: number): fc.Arbitrary<Omit<Tree, "name">> =>
  fc.record({
    timeout: fc.option(seconds, { nil: undefined, freq: 3 }),
    after: seconds,
    work: fc.constantFrom("succeed", "fail", "cancelSelf", "never"),
    uninterruptible: fc.boolean(),
    cleanupGrace: fc.constantFrom(0, 1000),
    detached: fc.constantFrom(undefined, undefined, false, true),
    caller: fc.constantFrom("fork", "forkDaemon"),
    group,
    essential: fc.constantFrom(false, false, false, true),
    children: depth === 0 ? fc.constant([]) : fc.array(tree(depth - 1) as fc.Arbitrary<Tree>, { maxLength: 2 })
  })

const limit = fc.oneof(
  fc.record({ max: fc.nat(2), group }),
  fc.record({ max: fc.constantFrom(1, 2), group: fc.constant(undefined) })
)

const toLimit = ({ group, max, name }: ModelLimit) =>
  group === undefined ? { name, max, per: { label: "group" } } : { name, max, filter: { labels: { group } } }

const command = fc.oneof(
  { weight: 6, arbitrary: fc.record({ do: fc.constant("start"), tree: tree(2) }) },
  { weight: 4, arbitrary: fc.record({ do: fc.constant("step"), millis: seconds }) },
  { weight: 3, arbitrary: fc.record({ do: fc.constantFrom("cancel", "interrupt"), pick: fc.nat() }) },
  { weight: 2, arbitrary: fc.record({ do: fc.constant("addLimit"), limit, millis: seconds }) },
  { weight: 1, arbitrary: fc.record({ do: fc.constant("removeLimit"), pick: fc.nat() }) },
  { weight: 1, arbitrary: fc.record({ do: fc.constant("cancelWhere"), group }) },
  { weight: 1, arbitrary: fc.record({ do: fc.constantFrom("cancelAll", "drain"), millis: seconds }) }
)

const scenario = (commands: Array<any>, maxInFlight: number, layerLimits: Array<any>) =>
  Effect.gen(function* () {
    const declared = layerLimits.map((it) => ({ ...it, name: "declared", until: Infinity, refused: 0 }))
    const service = yield* TransactionService.make({ maxInFlight, limits: declared.map(toLimit) })
    const model = new Model(maxInFlight, declared)
    const outcomes: Array<string> = []
    const releases: Record<string, number> = {}
    const callers = new Map<string, Fiber.Fiber<unknown, unknown>>()

    let serial = 0
    const unique = (millis: number) => millis + ((++serial * 37) % 997)
    // The two majors interrupt the forks of uninterruptible work at different times, so such work gets only daemons.
    const named = (tree, mayFork = false): Tree => ({
      ...tree,
      caller: mayFork ? tree.caller : "forkDaemon",
      name: `call ${serial}`,
      timeout: tree.timeout === undefined ? undefined : unique(tree.timeout),
      after: unique(tree.after),
      uninterruptible: tree.uninterruptible && tree.work !== "never",
      children: tree.children.map((child) => named(child, !tree.uninterruptible))
    })

    const start = (tree: Tree) => {
      const ends = {
        succeed: Effect.void,
        fail: Effect.fail("no"),
        cancelSelf: Effect.flatMap(Transaction.current, (call) => service.cancel(Option.getOrThrow(call).id)),
        never: Effect.never
      }
      const own = Effect.delay(ends[tree.work], tree.after)
      const work = Effect.suspend(() =>
        Effect.zipRight(Effect.forEach(tree.children, start), tree.uninterruptible ? Effect.uninterruptible(own) : own)
      )
      return service
        .run(work, {
          description: tree.name,
          labels: { group: tree.group },
          timeout: tree.timeout,
          cleanupGrace: tree.cleanupGrace,
          detached: tree.detached,
          essential: tree.essential,
          onOutcome: (outcome) =>
            Effect.map(Clock.currentTimeMillis, (now) => outcomes.push(`${tree.name} ${nameOf(outcome)} at ${now}`))
        })
        .pipe(
          Effect.ensuring(Effect.map(Clock.currentTimeMillis, (now) => (releases[tree.name] = now))),
          (caller) => Effect[tree.caller](caller),
          Effect.tap((fiber) => callers.set(tree.name, fiber))
        )
    }

    const descriptions = (calls) => calls.map((call) => call.description ?? call.tree.name).sort()

    for (const next of [...commands, { do: "cancelAll" }, { do: "step", millis: 5000 }]) {
      const target = model.running[next.pick % model.running.length]
      if (next.do === "start") {
        const tree = named(next.tree)
        model.start(tree)
        yield* start(tree)
      } else if (next.do === "step") {
        model.step(next.millis)
        yield* TestClock.adjust(next.millis)
      } else if (next.do === "cancel" && target) {
        model.settle([target], "Cancelled:Requested", true)
        const { id } = (yield* service.list()).find((call) => call.description === target.tree.name)!
        expect(yield* service.cancel(id)).toBe(true)
      } else if (next.do === "interrupt" && target) {
        model.interruptCaller(target)
        yield* Fiber.interruptFork(callers.get(target.tree.name)!)
      } else if (next.do === "cancelWhere") {
        const count = model.settle(
          model.running.filter((call) => call.tree.group === next.group),
          "Cancelled:Requested",
          true
        )
        expect(yield* service.cancelWhere({ labels: { group: next.group } })).toBe(count)
      } else if (next.do === "cancelAll") {
        expect(yield* service.cancelAll()).toBe(model.settle(model.running, "Cancelled:Requested", true))
      } else if (next.do === "addLimit") {
        const millis = next.millis + 500
        const added = { ...next.limit, name: "added", until: model.now + millis, refused: 0 }
        model.addLimit(added)
        yield* service.addLimit(toLimit(added), millis)
      } else if (next.do === "removeLimit" && model.limits.length > 0) {
        const at = next.pick % model.limits.length
        const isAdded = model.limits[at].name === "added"
        if (isAdded) model.limits[at].until = model.now
        expect(yield* service.removeLimit((yield* service.limits)[at].id)).toBe(isAdded)
      } else if (next.do === "drain") {
        const grace = unique(next.millis)
        model.drain(grace)
        yield* Effect.fork(service.drain(grace))
      }
      yield* idle
      // A limit's refusal is passed on in the next turn of the event loop.
      if (model.limits.length > 0) yield* Effect.andThen(realClock.sleep(Duration.millis(2)), idle)
      expect((yield* service.limits).map(({ refused, running }) => [running, refused])).toEqual(
        model.limits.map((it) => [model.slots(it), it.refused])
      )
      expect(descriptions(yield* service.list())).toEqual(descriptions(model.running))
      expect(descriptions(yield* service.listStopping())).toEqual(descriptions(model.stopping))
    }

    expect(outcomes.sort()).toEqual(
      model.calls.map((call) => `${call.tree.name} ${call.outcome} at ${call.settledAt}`).sort()
    )
    expect(releases).toEqual(Object.fromEntries(model.calls.map((call) => [call.tree.name, model.releasedAt(call)])))
    expect((yield* service.limits).filter(({ running }) => running > 0)).toEqual([])
    const count = (kind: string) => model.calls.filter((call) => call.outcome!.startsWith(kind)).length
    expect(yield* service.stats).toEqual({
      running: 0,
      stopping: 0,
      succeeded: count("Success"),
      failed: count("Failure"),
      timedOut: count("TimedOut"),
      cancelled: count("Cancelled")
    })
  }).pipe(Effect.scoped, Effect.provide(TestContext.TestContext), logs().capture)

it("random trees of calls under random commands do what the model says", { timeout: 3_600_000 }, () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(command, { minLength: 4, maxLength: 16 }),
      fc.constantFrom(2, Infinity),
      fc.array(limit, { maxLength: 2 }),
      (commands, maxInFlight, limits) => Effect.runPromise(scenario(commands, maxInFlight, limits))
    ),
    { seed: Number(process.env.MODEL_SEED ?? 1), numRuns: Number(process.env.MODEL_RUNS ?? 60) }
  )
)
