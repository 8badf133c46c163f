/**
 * Every time limit in the service is an alarm, and only an `Effect.timeout` rings one.
 *
 * An `Effect.timeout` costs three fibers and a timer, and most calls end long before their deadline. So an alarm waits
 * unarmed in a sweep, which is one timer that many alarms share. It is first in the next sweep, which most calls do not
 * live to see, then in the last sweep that leaves a whole tick before it is due. That one arms it.
 */
import type * as Clock from "effect/Clock"
import * as Deferred from "effect/Deferred"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as FiberId from "effect/FiberId"
import { type AnyFiber, forkerOn, interrupt } from "./fiber.js"
import { timeOn } from "./time.js"

/** Sweeps run at multiples of this many milliseconds. */
const TICK = 50

/** The live clock never wakes from a longer sleep. */
const LONGEST_SLEEP = 2 ** 31 - 1 - TICK

const tickAtOrBefore = (time: number): number => Math.floor(time / TICK) * TICK

export interface Alarm {
  readonly clock: Clock.Clock
  /** May move later at any time. After moving it earlier, call `advance`. */
  readonly due: () => number
  readonly ring: () => void
}

/** An alarm that is set. */
export interface Pending {
  readonly alarm: Alarm
  /** When it was due at the last look. */
  due: number
  sweep: Sweep | undefined
  /** While it is armed: completing this ends the wait that `Effect.timeout` wraps. */
  cleared: Deferred.Deferred<void> | undefined
}

interface Sweep {
  readonly time: number
  readonly waiting: Set<Pending>
  /** A sweep within the next tick stays when it empties, or calls made in turn would each pay for a timer. */
  readonly imminent: boolean
  timer: AnyFiber | undefined
}

interface Timeline {
  readonly sweeps: Map<number, Sweep>
  readonly fork: (effect: Effect.Effect<unknown>) => AnyFiber
}

export class Alarms {
  /** Each clock has sweeps of its own, so that tests with different clocks can share a service. */
  private readonly timelines = new Map<Clock.Clock, Timeline>()

  set(alarm: Alarm, now: number): Pending {
    const pending: Pending = { alarm, due: Infinity, sweep: undefined, cleared: undefined }
    this.schedule(pending, now, now + TICK)
    return pending
  }

  clear(pending: Pending): void {
    const { cleared, sweep } = pending
    pending.sweep = pending.cleared = undefined
    if (cleared !== undefined) Deferred.unsafeDone(cleared, Effect.void)
    if (sweep === undefined) return
    sweep.waiting.delete(pending)
    if (sweep.waiting.size === 0 && !sweep.imminent) this.stop(pending.alarm.clock, sweep)
  }

  /** Takes note that the alarm may be due earlier than it was. */
  advance(pending: Pending): void {
    if (pending.alarm.due() >= pending.due) return
    this.clear(pending)
    const now = timeOn(pending.alarm.clock)
    this.schedule(pending, now, now + TICK)
  }

  /**
   * Waits until `subscribe` calls back, and for `millis` at most. Unlike an `Effect.timeout` in the waiting fiber, this
   * also holds in an uninterruptible region.
   */
  waitAtMost(clock: Clock.Clock, millis: number, subscribe: (done: () => void) => () => void): Effect.Effect<void> {
    if (millis <= 0) return Effect.void
    return Effect.async((resume) => {
      let unsubscribe: (() => void) | undefined = undefined
      const stop = (): void => {
        this.clear(pending)
        unsubscribe?.()
      }
      const done = (): void => {
        stop()
        resume(Effect.void)
      }
      const now = timeOn(clock)
      const pending = this.set({ clock, due: () => now + millis, ring: done }, now)
      unsubscribe = subscribe(done)
      return Effect.sync(stop)
    })
  }

  /** Stops the sweeps that have nothing left to arm. */
  release(): void {
    for (const [clock, { sweeps }] of this.timelines) {
      for (const sweep of sweeps.values()) if (sweep.waiting.size === 0) this.stop(clock, sweep)
    }
  }

  private schedule(pending: Pending, now: number, latest: number): void {
    pending.due = pending.alarm.due()
    if (pending.due === Infinity) return
    const time = tickAtOrBefore(Math.min(pending.due - TICK, latest))
    // A real timer can fire just under a millisecond early; its alarms must not go back into the same sweep.
    if (time <= now + 1 && pending.due - now <= 2 * TICK + 1) return this.arm(pending, now)
    pending.sweep = this.sweepAt(pending.alarm.clock, time, now)
    pending.sweep.waiting.add(pending)
  }

  private arm(pending: Pending, now: number): void {
    const { alarm } = pending
    const cleared = (pending.cleared = Deferred.unsafeMake<void>(FiberId.none))
    const onTimeout = Effect.sync(() => {
      if (pending.cleared !== cleared) return
      pending.cleared = undefined
      const now = timeOn(alarm.clock)
      if (now >= alarm.due()) alarm.ring()
      else this.schedule(pending, now, now + LONGEST_SLEEP)
    })
    const fork = this.timelines.get(alarm.clock)?.fork ?? forkerOn(alarm.clock)
    fork(Effect.orElse(Effect.timeout(Deferred.await(cleared), Math.ceil(pending.due - now)), () => onTimeout))
  }

  private sweepAt(clock: Clock.Clock, time: number, now: number): Sweep {
    let timeline = this.timelines.get(clock)
    if (timeline === undefined) this.timelines.set(clock, (timeline = { sweeps: new Map(), fork: forkerOn(clock) }))
    const existing = timeline.sweeps.get(time)
    if (existing !== undefined) return existing

    const sweep: Sweep = { time, waiting: new Set(), imminent: time - now <= TICK, timer: undefined }
    timeline.sweeps.set(time, sweep)
    const sleep = clock.sleep(Duration.millis(Math.ceil(time - now)))
    sweep.timer = timeline.fork(Effect.map(sleep, () => this.run(clock, sweep)))
    return sweep
  }

  private run(clock: Clock.Clock, sweep: Sweep): void {
    this.forget(clock, sweep)
    for (const pending of sweep.waiting) {
      pending.sweep = undefined
      // Arming many alarms takes time, so each one reads the clock.
      const now = timeOn(clock)
      this.schedule(pending, now, now + LONGEST_SLEEP)
    }
  }

  private stop(clock: Clock.Clock, sweep: Sweep): void {
    this.forget(clock, sweep)
    if (sweep.timer !== undefined) interrupt(sweep.timer)
  }

  private forget(clock: Clock.Clock, sweep: Sweep): void {
    const sweeps = this.timelines.get(clock)?.sweeps
    if (sweeps?.get(sweep.time) !== sweep) return
    sweeps.delete(sweep.time)
    if (sweeps.size === 0) this.timelines.delete(clock)
  }
}
