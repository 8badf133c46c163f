/**
 * Every time limit in the service is an alarm, and only an `Effect.timeout` rings one.
 *
 * An `Effect.timeout` costs three fibers and a timer, and most calls end long before their deadline. So an alarm waits
 * unarmed in a sweep, which is one timer that many alarms share. It is first in the next sweep, which most calls do not
 * live to see, then in the last sweep that leaves a whole tick before it is due. That one arms it: it joins the
 * `Effect.timeout` of the millisecond in which it is due.
 */
import type * as Clock from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { type AnyFiber, forkerOn, interrupt } from "./fiber.js"
import { timeOn } from "./time.js"

/** Sweeps run at multiples of this many milliseconds. */
const TICK = 50

/** The live clock never wakes from a longer sleep. */
const LONGEST_SLEEP = 2 ** 31 - 1 - TICK

const tickAtOrBefore = (time: number): number => Math.floor(time / TICK) * TICK

/** `Effect.never` would hold a timer of its own. */
const untilInterrupted = Effect.flatMap(Effect.makeLatch(), (latch) => latch.await)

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
  group: Group | undefined
}

/** The alarms that wait for one timer. */
interface Group {
  readonly kind: "sweep" | "timeout"
  readonly time: number
  readonly waiting: Set<Pending>
  /** A sweep within the next tick stays when it empties, or calls made in turn would each pay for a timer. */
  readonly lingers: boolean
  timer: AnyFiber | undefined
}

interface Timeline extends Record<Group["kind"], Map<number, Group>> {
  readonly fork: (effect: Effect.Effect<unknown>) => AnyFiber
}

export class Alarms {
  /** Each clock has timers of its own, so that tests with different clocks can share a service. */
  private readonly timelines = new Map<Clock.Clock, Timeline>()

  set(alarm: Alarm, now: number): Pending {
    const pending: Pending = { alarm, due: Infinity, group: undefined }
    this.schedule(pending, now, now + TICK)
    return pending
  }

  clear(pending: Pending): void {
    const { group } = pending
    if (group === undefined) return
    pending.group = undefined
    group.waiting.delete(pending)
    if (group.waiting.size === 0 && !group.lingers) this.stop(pending.alarm.clock, group)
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
   * also holds in an uninterruptible region. A `subscribe` that calls back at once must leave nothing to undo.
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
    for (const [clock, { sweep }] of this.timelines) {
      for (const group of sweep.values()) if (group.waiting.size === 0) this.stop(clock, group)
    }
  }

  private schedule(pending: Pending, now: number, latest: number): void {
    const { clock } = pending.alarm
    const due = (pending.due = pending.alarm.due())
    if (due === Infinity) return
    const tick = tickAtOrBefore(Math.min(due - TICK, latest))
    // A real timer can fire just under a millisecond early; its alarms must not go back into the same sweep.
    const arm = tick <= now + 1 && due - now <= 2 * TICK + 1
    pending.group = arm ? this.groupAt(clock, "timeout", Math.ceil(due), now) : this.groupAt(clock, "sweep", tick, now)
    pending.group.waiting.add(pending)
  }

  private groupAt(clock: Clock.Clock, kind: Group["kind"], time: number, now: number): Group {
    let timeline = this.timelines.get(clock)
    if (timeline === undefined) {
      this.timelines.set(clock, (timeline = { sweep: new Map(), timeout: new Map(), fork: forkerOn(clock) }))
    }
    const existing = timeline[kind].get(time)
    if (existing !== undefined) return existing

    const lingers = kind === "sweep" && time - now <= TICK
    const group: Group = { kind, time, waiting: new Set(), lingers, timer: undefined }
    timeline[kind].set(time, group)
    const delay = Duration.millis(Math.ceil(time - now))
    const wake = Effect.sync(() => this.wake(clock, group))
    group.timer = timeline.fork(
      kind === "sweep"
        ? Effect.zipRight(clock.sleep(delay), wake)
        : Effect.orElse(Effect.timeout(untilInterrupted, delay), () => wake)
    )
    return group
  }

  private wake(clock: Clock.Clock, group: Group): void {
    this.forget(clock, group)
    group.timer = undefined
    for (const pending of group.waiting) {
      pending.group = undefined
      // Going through many alarms takes time, so each one reads the clock.
      const now = timeOn(clock)
      if (group.kind === "timeout" && now >= pending.alarm.due()) pending.alarm.ring()
      else this.schedule(pending, now, now + LONGEST_SLEEP)
    }
  }

  private stop(clock: Clock.Clock, group: Group): void {
    this.forget(clock, group)
    if (group.timer !== undefined) interrupt(group.timer)
  }

  private forget(clock: Clock.Clock, group: Group): void {
    const timeline = this.timelines.get(clock)
    if (timeline?.[group.kind].get(group.time) !== group) return
    timeline[group.kind].delete(group.time)
    if (timeline.sweep.size + timeline.timeout.size === 0) this.timelines.delete(clock)
  }
}
