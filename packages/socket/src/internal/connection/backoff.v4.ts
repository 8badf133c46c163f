import * as Schedule from "effect/Schedule"

/** From 100 ms, doubling up to 10 seconds, each a fifth longer or shorter by chance. It never ends. */
export const backoff: Schedule.Schedule<unknown> = Schedule.jittered(
  Schedule.min([Schedule.exponential("100 millis"), Schedule.spaced("10 seconds")])
)
