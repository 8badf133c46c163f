import type { Clock } from "effect/Clock"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import { type Environment, fork } from "./effect/environment.js"
import { dateOn } from "./effect/time.js"
import { timeOn } from "./time.js"

/** A turn of the event loop, which learns when it has ended. */
export class Turn {
  private ended: { readonly time: number; readonly date: number } | undefined = undefined

  constructor(private readonly clock: Clock) {}

  get endedAt(): number | undefined {
    return this.ended?.time
  }

  /** For anyone whom a timer has woken, which proves that the turn is over. */
  end(): { readonly time: number; readonly date: number } {
    return (this.ended ??= { time: timeOn(this.clock), date: dateOn(this.clock) })
  }
}

/** The present turn on each clock. On a `TestClock` a turn ends as soon as it begins. */
export class Turns {
  private readonly latest = new WeakMap<Clock, Turn>()

  present(clock: Clock, environment: Environment): Turn {
    const latest = this.latest.get(clock)
    if (latest !== undefined && latest.endedAt === undefined) return latest
    const turn = new Turn(clock)
    this.latest.set(clock, turn)
    fork(
      environment,
      Effect.map(clock.sleep(Duration.zero), () => turn.end())
    )
    return turn
  }
}
