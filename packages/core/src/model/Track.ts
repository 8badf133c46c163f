import type { Effect } from "effect/Effect"
import type { Stream } from "effect/Stream"
import type { Cancelled, TimeoutError } from "../Errors.js"
import type { Handle } from "../Handle.js"
import type { CallOptions } from "../Options.js"

// The order of the overloads matters. The second has no `onOutcome` to fix `A` and `E`, so the function that it
// returns stays generic and can be kept in a constant. In the third, the intersection lets `pipe` infer the types of
// an inline handler, while a handler for any outcome does not widen the result.

/** The two forms of `run`. */
export interface TrackEffect<Needs> {
  <A, E, R, R2 = never>(
    work: Effect<A, E, R>,
    options?: CallOptions<NoInfer<A>, NoInfer<E>, R2>
  ): Effect<A, E | TimeoutError | Cancelled, R | R2 | Needs>
  (
    options?: Omit<CallOptions, "onOutcome"> & { readonly onOutcome?: undefined }
  ): <A, E, R>(work: Effect<A, E, R>) => Effect<A, E | TimeoutError | Cancelled, R | Needs>
  <A, E, R2 = never>(
    options: CallOptions<A, E, R2>
  ): <A1 extends A, E1 extends E, R>(
    work: Effect<A1, E1, R> & Effect<A, E, unknown>
  ) => Effect<A1, E1 | TimeoutError | Cancelled, R | R2 | Needs>
}

/** The two forms of `start`. */
export interface TrackStart<Needs> {
  <A, E, R, R2 = never>(
    work: Effect<A, E, R>,
    options?: CallOptions<NoInfer<A>, NoInfer<E>, R2>
  ): Effect<Handle<A, E>, never, R | R2 | Needs>
  (
    options?: Omit<CallOptions, "onOutcome"> & { readonly onOutcome?: undefined }
  ): <A, E, R>(work: Effect<A, E, R>) => Effect<Handle<A, E>, never, R | Needs>
  <A, E, R2 = never>(
    options: CallOptions<A, E, R2>
  ): <A1 extends A, E1 extends E, R>(
    work: Effect<A1, E1, R> & Effect<A, E, unknown>
  ) => Effect<Handle<A1, E1>, never, R | R2 | Needs>
}

/** The two forms of `stream`. */
export interface TrackStream<Needs> {
  <A, E, R, R2 = never>(
    source: Stream<A, E, R>,
    options?: CallOptions<void, NoInfer<E>, R2>
  ): Stream<A, E | TimeoutError | Cancelled, R | R2 | Needs>
  (
    options?: Omit<CallOptions, "onOutcome"> & { readonly onOutcome?: undefined }
  ): <A, E, R>(source: Stream<A, E, R>) => Stream<A, E | TimeoutError | Cancelled, R | Needs>
  <E, R2 = never>(
    options: CallOptions<void, E, R2>
  ): <A, E1 extends E, R>(
    source: Stream<A, E1, R> & Stream<unknown, E, unknown>
  ) => Stream<A, E1 | TimeoutError | Cancelled, R | R2 | Needs>
}
