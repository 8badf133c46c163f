/**
 * The timings of the last minute and hour. A window is a few slices of time, and old ones are dropped only when a new
 * one begins, so nothing needs a timer. Times are milliseconds.
 */
import * as Duration from "effect/Duration"
import type { Timing, TimingWindow } from "../../model/Timing.js"
import { illegal } from "../input/arguments.js"
import type { Sample } from "./sample.js"
import { largestFirst, MOST_OPERATIONS, Tally } from "./tally.js"

class Window {
  constructor(
    private readonly length: number,
    private readonly sliceLength: number
  ) {}

  /** The start of the slice that holds this time. */
  sliceAt(time: number): number {
    return Math.floor(time / this.sliceLength) * this.sliceLength
  }

  /** The start of the oldest slice that still counts. */
  startAt(now: number): number {
    return this.sliceAt(now) - this.length
  }
}

const windows: Record<TimingWindow, Window> = {
  minute: new Window(60_000, 10_000),
  hour: new Window(3_600_000, 300_000)
}

/** One operation's calls in one window, by the start of their slice. */
class Slices {
  private readonly tallies = new Map<number, Tally>()

  constructor(private readonly window: Window) {}

  at(now: number): Tally {
    const slice = this.window.sliceAt(now)
    let tally = this.tallies.get(slice)
    if (tally === undefined) {
      for (const old of this.tallies.keys()) if (old < this.window.startAt(now)) this.tallies.delete(old)
      this.tallies.set(slice, (tally = new Tally()))
    }
    return tally
  }

  sum(now: number): Tally {
    const sum = new Tally()
    for (const [slice, tally] of this.tallies) if (slice >= this.window.startAt(now)) sum.add(tally)
    return sum
  }
}

class Row {
  readonly minute = new Slices(windows.minute)
  readonly hour = new Slices(windows.hour)
  timeout: number | undefined
  lastUsed = 0
}

export class Timings {
  private readonly rows = new Map<string, Row>()
  private readonly shared = new Row()
  private sweptUpTo: number | undefined

  constructor(private readonly startedAt: number) {}

  note({ elapsed, ending, operation, settledAt, timeout }: Sample): void {
    const row = operation === undefined ? this.shared : (this.rows.get(operation) ?? this.open(operation, settledAt))
    row.minute.at(settledAt).count(ending, elapsed)
    row.hour.at(settledAt).count(ending, elapsed)
    row.lastUsed = settledAt
    if (timeout !== Infinity) row.timeout = timeout
  }

  list(window: TimingWindow, now: number): ReadonlyArray<Timing> {
    if (window !== "minute" && window !== "hour") throw illegal("window", window, '"minute" or "hour"')
    // A service's first call does not stand for a thousand in each second.
    const seconds = Math.max((now - Math.max(windows[window].startAt(now), this.startedAt)) / 1000, 1)
    return [...this.rows, [undefined, this.shared] as const]
      .flatMap(([operation, row]) => {
        const tally = row[window].sum(now)
        const timeout = row.timeout === undefined ? undefined : Duration.millis(row.timeout)
        return tally.size === 0 ? [] : [tally.toTiming({ operation, perSecond: tally.size / seconds, timeout })]
      })
      .sort(largestFirst)
  }

  private open(operation: string, now: number): Row {
    this.dropRowsUnusedSince(windows.hour.startAt(now))
    if (this.rows.size === MOST_OPERATIONS) return this.shared
    const row = new Row()
    this.rows.set(operation, row)
    return row
  }

  private dropRowsUnusedSince(time: number): void {
    // Every call past the bound comes here, but the time moves only with the hour's slices.
    if (time === this.sweptUpTo) return
    this.sweptUpTo = time
    for (const [operation, { lastUsed }] of this.rows) if (lastUsed < time) this.rows.delete(operation)
  }
}
