import type { Cancelled, Handle, Outcome, Service, TimeoutError } from "@effect-inflight/core"
import { TransactionService } from "@effect-inflight/core"
import { Effect, type Stream } from "effect"
import { expectTypeOf, test } from "vitest"
import { Audit, Db } from "./services.js"

declare const work: Effect.Effect<number, "own", Db>
declare const source: Stream.Stream<number, "own", Db>

type Errors = "own" | TimeoutError | Cancelled
type Needs = Db | TransactionService
const { run, start, stream } = TransactionService
const audit = (outcome: Outcome<unknown, unknown>) => Effect.as(Audit, outcome)

test("run adds exactly the two errors, in both forms", () => {
  type Tracked = Effect.Effect<number, Errors, Needs>
  expectTypeOf(run(work)).toEqualTypeOf<Tracked>()
  expectTypeOf(run(work, { timeout: "1 second" })).toEqualTypeOf<Tracked>()
  expectTypeOf(work.pipe(run())).toEqualTypeOf<Tracked>()
  expectTypeOf(work.pipe(run({ timeout: 5 }))).toEqualTypeOf<Tracked>()
  expectTypeOf(run(Effect.as(Db, 1))).toEqualTypeOf<Effect.Effect<number, TimeoutError | Cancelled, Needs>>()
})

test("start and stream infer in both forms", () => {
  expectTypeOf(start(work)).toEqualTypeOf<Effect.Effect<Handle<number, "own">, never, Needs>>()
  expectTypeOf(work.pipe(start({}))).toEqualTypeOf<Effect.Effect<Handle<number, "own">, never, Needs>>()
  expectTypeOf(stream(source)).toEqualTypeOf<Stream.Stream<number, Errors, Needs>>()
  expectTypeOf(source.pipe(stream({}))).toEqualTypeOf<Stream.Stream<number, Errors, Needs>>()
})

test("a data-last form kept in a constant stays generic", () => {
  const tracked = run({ timeout: 5 })
  const audited = run({ onOutcome: audit })
  expectTypeOf(tracked(work)).toEqualTypeOf<Effect.Effect<number, Errors, Needs>>()
  expectTypeOf(audited(work)).toEqualTypeOf<Effect.Effect<number, Errors, Needs | Audit>>()
})

test("onOutcome sees the work's types, and its services join R", () => {
  const typed = (outcome: Outcome<number, "own">) => audit(outcome)
  const first = run(work, {
    onOutcome: (outcome) => (expectTypeOf(outcome).toEqualTypeOf<Outcome<number, "own">>(), Audit)
  })
  const last = work.pipe(
    run({ onOutcome: (outcome) => (expectTypeOf(outcome).toEqualTypeOf<Outcome<number, "own">>(), Audit) })
  )
  expectTypeOf(first).toEqualTypeOf<Effect.Effect<number, Errors, Needs | Audit>>()
  expectTypeOf(last).toEqualTypeOf<Effect.Effect<number, Errors, Needs | Audit>>()
  expectTypeOf(work.pipe(start({ onOutcome: typed }))).toEqualTypeOf<
    Effect.Effect<Handle<number, "own">, never, Needs | Audit>
  >()
  expectTypeOf(source.pipe(stream({ onOutcome: audit }))).toEqualTypeOf<Stream.Stream<number, Errors, Needs | Audit>>()
  // @ts-expect-error the handler is for another value
  run(work, { onOutcome: (outcome: Outcome<string>) => audit(outcome) })
  // @ts-expect-error a handler cannot fail
  run(work, { onOutcome: () => Effect.fail("no") })
})

test("a yielded service has both forms, and asks for no service", () => {
  const service = {} as Service
  expectTypeOf(work.pipe(service.run({ timeout: 5 }))).toEqualTypeOf<Effect.Effect<number, Errors, Db>>()
  expectTypeOf(work.pipe(service.start())).toEqualTypeOf<Effect.Effect<Handle<number, "own">, never, Db>>()
  expectTypeOf(source.pipe(service.stream())).toEqualTypeOf<Stream.Stream<number, Errors, Db>>()
})
