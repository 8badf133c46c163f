/**
 * The call or outcome handler, of each service, that a fiber runs in. It holds only ids, so a fiber that outlives its
 * call keeps nothing of it alive.
 */
import type { Site } from "./call.js"
import { type Environment, makeMarker, marked, type Marker, readMarker } from "./effect/environment.js"
import type { Engine } from "./engine.js"

export interface Enclosing extends Site {
  readonly engine: Engine
  /** Present if the call is transparent: the call that its work takes itself to be in. */
  readonly behind?: Enclosing
}

/** Innermost first, and at most one for each service. */
export const enclosings: Marker<ReadonlyArray<Enclosing>> = makeMarker<ReadonlyArray<Enclosing>>(
  "@effect-inflight/core/enclosing",
  []
)

export const enclosingIn = (environment: Environment, engine: Engine): Enclosing | undefined =>
  readMarker(environment, enclosings).find((it) => it.engine === engine)

export const enter = (environment: Environment, inner: Enclosing): Environment => {
  const others = readMarker(environment, enclosings).filter(({ engine }) => engine !== inner.engine)
  return marked(environment, enclosings, [inner, ...others])
}
