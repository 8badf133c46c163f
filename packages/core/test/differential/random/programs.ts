// Random programs: what they are made of, and how to make, print and shrink one.
import { Effect, FastCheck as fc, Fiber, Schedule, type Scope } from "effect"
import type { Limit } from "../bothWays.js"

type Any = Effect.Effect<any, any, any>

export interface Program {
  readonly form: string
  readonly millis?: number
  readonly parts: ReadonlyArray<Program>
}

/** What a program is run with. */
export interface World {
  readonly limit: Limit
  /** A scope that outlives the program. */
  readonly scope: Scope.Scope
  /** Records when and how the effect ends. */
  readonly watch: (effect: Any, name: string) => Any
}

interface Form {
  readonly weight: number
  readonly parts: number
  readonly maxMillis?: number
  readonly build: (parts: Array<Any>, millis: number, world: World) => Any
}

const leaf = (weight: number, end: (millis: number) => Any): Form => ({
  weight,
  parts: 0,
  maxMillis: 1000,
  build: (_, millis) => Effect.zipRight(Effect.sleep(millis), end(millis))
})

const of = (parts: number, weight: number, build: (...parts: Array<Any>) => Any): Form => ({
  weight,
  parts,
  build: (parts) => build(...parts)
})

const timed = (parts: number, weight: number, build: Form["build"]): Form => ({ weight, parts, maxMillis: 2000, build })

/** Forks the first part and runs the second, which also gives the fork time to start. */
const forking = (fork: (effect: Any, world: World) => Any, atEnd: (fiber: any) => Any = () => Effect.void): Form => ({
  weight: 2,
  parts: 2,
  build: ([forked, rest], _, world) =>
    Effect.flatMap(fork(forked, world), (fiber) => Effect.zipRight(rest, atEnd(fiber)))
})

// Every form waits before it can end. So nothing is started and interrupted in one instant, where the order of two
// fibers' turns would decide, and Effect promises none.
const forms: Record<string, Form> = {
  succeed: leaf(14, Effect.succeed),
  fail: leaf(4, (millis) => Effect.fail(`error ${millis}`)),
  die: leaf(1, (millis) => Effect.die(`defect ${millis}`)),
  interrupt: leaf(1, () => Effect.interrupt),

  call: timed(1, 36, ([work], millis, { limit }) => limit(work, millis)),
  afterInstantCall: timed(1, 2, ([rest], millis, { limit }) => Effect.zipRight(limit(Effect.void, millis), rest)),

  sequence: of(2, 6, (first, second) => Effect.all([first, second])),
  all: of(2, 8, (...parts) => Effect.all(parts, { concurrency: "unbounded" })),
  forEachTwoAtOnce: of(3, 3, (...parts) => Effect.forEach(parts, (part) => part, { concurrency: 2 })),
  race: of(2, 3, (left, right) => Effect.race(left, right)),
  raceFirst: of(2, 2, (left, right) => Effect.raceFirst(left, right)),

  fork: forking((effect) => Effect.fork(effect)),
  forkAndJoin: forking((effect) => Effect.fork(effect), Fiber.join),
  forkAndInterrupt: forking(
    (effect) => Effect.fork(effect),
    (fiber) => Effect.asVoid(Fiber.interrupt(fiber))
  ),
  forkDaemon: forking((effect) => Effect.forkDaemon(effect)),
  forkDaemonAndJoin: forking((effect) => Effect.forkDaemon(effect), Fiber.join),
  // A scope ends its fibers in the reverse order of their forks, so no two may be forked in one instant.
  forkScoped: {
    ...timed(2, 2, ([forked, rest], millis) => Effect.zipRight(Effect.delay(Effect.forkScoped(forked), millis), rest)),
    maxMillis: 300
  },
  forkIn: forking((effect, { scope }) => Effect.forkIn(effect, scope)),

  retry: timed(1, 3, ([attempt], millis) => Effect.retry(attempt, { times: 2, schedule: Schedule.spaced(millis) })),
  catchAll: of(2, 4, (first, fallback) => Effect.catchAll(first, () => fallback)),
  catchAllCause: of(2, 1, (first, fallback) => Effect.catchAllCause(first, () => fallback)),

  scoped: of(1, 3, (body) => Effect.scoped(body)),
  ensuring: of(2, 3, (body, finalizer) => Effect.ensuring(body, Effect.ignore(finalizer))),
  onInterrupt: of(2, 3, (body, finalizer) => Effect.onInterrupt(body, () => Effect.ignore(finalizer))),
  acquireRelease: of(2, 2, (acquire, release) => Effect.acquireRelease(acquire, () => Effect.ignore(release))),
  acquireUseRelease: of(3, 1, (acquire, use, release) =>
    Effect.acquireUseRelease(
      acquire,
      () => use,
      () => Effect.ignore(release)
    )
  ),
  uninterruptible: of(1, 4, (body) => Effect.uninterruptible(body)),
  interruptible: of(1, 2, (body) => Effect.interruptible(body))
}

const nameOf = ({ form, millis }: Program) => (millis === undefined ? form : `${form} ${millis} ms`)

export const build = (program: Program, world: World): Any => {
  const parts = program.parts.map((part) => build(part, world))
  const effect = forms[program.form].build(parts, program.millis!, world)
  return program.millis === undefined ? effect : world.watch(effect, nameOf(program))
}

/** One line for each form, with its parts indented under it. */
export const print = (program: Program, indent = ""): string =>
  [indent + nameOf(program), ...program.parts.map((part) => print(part, `${indent}  `))].join("\n")

const ofDepth = (depth: number): fc.Arbitrary<Program> => {
  const part = depth === 0 ? undefined : ofDepth(depth - 1)
  return fc.oneof(
    ...Object.entries(forms)
      .filter(([, { parts }]) => part !== undefined || parts === 0)
      .map(([form, { maxMillis, parts, weight }]) => ({
        weight,
        arbitrary: fc.record({
          form: fc.constant(form),
          millis: maxMillis === undefined ? fc.constant(undefined) : fc.integer({ min: 1, max: maxMillis }),
          parts: fc.tuple(...Array(parts).fill(part))
        })
      }))
  )
}

const hasCall = ({ form, parts }: Program): boolean => form === "call" || parts.some(hasCall)

export const sample = (seed: number, count: number): Array<Program> =>
  fc.sample(ofDepth(5).filter(hasCall), { seed, numRuns: count, unbiased: true })

/** The programs in which one form is replaced by one of its parts. fast-check cannot shrink a tree in that way. */
export const smaller = ({ parts, ...rest }: Program): Array<Program> => [
  ...parts,
  ...parts.flatMap((part, index) => smaller(part).map((each) => ({ ...rest, parts: parts.with(index, each) })))
]
