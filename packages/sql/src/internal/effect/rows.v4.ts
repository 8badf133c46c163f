import type { SqlError } from "@effect/sql/SqlError"
import type * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import type { Lease } from "../lease.js"

/** Runs `onRows` once rows have come. The drivers of Effect 4 stop an interrupted stream by themselves. */
export const readRows = <A>(
  _lease: Lease,
  rows: Stream.Stream<A, SqlError>,
  onRows: Effect.Effect<void>
): Stream.Stream<A, SqlError> => Stream.onFirst(rows, () => onRows)
