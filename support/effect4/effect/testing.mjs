// What the test services of Effect 3 know, and those of Effect 4 do not: which fibers are alive, and when all of them wait.
import { Clock, Context, Effect, Fiber as Fiber4, Layer, Scheduler, Supervisor } from "effect"
import { TestClock as TestClock4 } from "effect/testing"
import { clearImmediate, setImmediate } from "node:timers"

const Services = Context.Service("support/TestServices")

/** A scheduler, and an effect that waits until it has nothing left to run. */
const watchedScheduler = () => {
  const pending = new Set()
  const scheduler = new Scheduler.MixedScheduler("async", (task) => {
    const timer = setImmediate(() => (pending.delete(timer), task()))
    pending.add(timer)
    return () => (pending.delete(timer), clearImmediate(timer))
  })
  const idle = Effect.callback((resume) => {
    const look = () => setImmediate(() => (pending.size === 0 ? resume(Effect.void) : look()))
    look()
  })
  return { scheduler, idle }
}

const schedulers = new WeakMap()

const make = Effect.gen(function* () {
  const { idle, scheduler } = watchedScheduler()
  const context = yield* Layer.build(Layer.fresh(TestClock4.layer())).pipe(
    Effect.provideService(Scheduler.Scheduler, scheduler)
  )
  const plain = Context.get(context, Clock.Clock)
  const settled = (move) => (time) => Effect.all([idle, move(time), idle], { discard: true })
  const clock = { ...plain, adjust: settled(plain.adjust), setTime: settled(plain.setTime) }
  schedulers.set(clock, Context.get(context, Scheduler.Scheduler))

  const alive = new Set()
  const supervisor = {
    onStart: (fiber) => void alive.add(fiber),
    onEnd: (fiber) => void alive.delete(fiber),
    onBlock: () => {},
    onUnblock: () => {}
  }
  return context.pipe(
    Context.add(Clock.Clock, clock),
    Context.add(Supervisor.Supervisor, supervisor),
    Context.add(Services, { alive, clock })
  )
})

export const TestContext = { TestContext: Layer.effectContext(make) }

export const TestClock = {
  ...TestClock4,
  adjust: (duration) => Services.use(({ clock }) => clock.adjust(duration)),
  setTime: (time) => Services.use(({ clock }) => clock.setTime(time)),
  sleeps: () => Services.useSync(({ clock }) => clock.stateUnsafe().sleeps.map(([end]) => end)),
  testClock: () => Services.useSync(({ clock }) => clock)
}

/** A test clock brings its scheduler, so that moving it waits for these fibers too. */
export const provideClock = (self, clock) =>
  Effect.provideService(
    schedulers.has(clock) ? Effect.provideService(self, Scheduler.Scheduler, schedulers.get(clock)) : self,
    Clock.Clock,
    clock
  )

export const Fiber = {
  ...Fiber4,
  interrupt: (fiber) => Effect.andThen(Fiber4.interrupt(fiber), Fiber4.await(fiber)),
  interruptFork: (fiber) => Effect.withFiber((self) => Effect.sync(() => fiber.interruptUnsafe(self.id))),
  poll: (fiber) => Effect.option(Effect.suspend(() => Effect.fromNullishOr(fiber.pollUnsafe()))),
  /** Every living fiber that was started under `TestContext`, roots or not. */
  roots: Services.useSync(({ alive }) => [...alive])
}
