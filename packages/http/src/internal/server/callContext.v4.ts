/**
 * Keeps what a call gives its work, such as its tracer and its log annotations, in an `HttpApi` handler.
 *
 * The builder provides the context in which the handlers were built over the request's, inside the last place that
 * middleware reaches. So the fiber that runs the handler puts the call's part back whenever its context is set.
 * `test/TrackedServer.promises.test.ts` fails without this.
 */
import { printable } from "@effect-inflight/core/adapter"
import * as Context from "effect/Context"
import { CurrentLogAnnotations } from "effect/References"
import { ParentSpan } from "effect/Tracer"
import type { Fiber } from "./fiber.js"

type Services = Context.Context<never>

const annotationsIn = (context: Services): Readonly<Record<string, unknown>> =>
  Context.get(context, CurrentLogAnnotations)

/** The services that the call has replaced. Its span is no loss, since no layer is built under a request's. */
const replacedIn = (around: Services, given: Services): ReadonlyArray<Context.Key<unknown, unknown>> =>
  [...around.mapUnsafe]
    .filter(([key, service]) => given.mapUnsafe.get(key) !== service)
    .filter(([key]) => key !== ParentSpan.key && key !== CurrentLogAnnotations.key)
    .map(([key]) => Context.Service<unknown>(key))

/**
 * `around` is the context of the call's caller, and `given` the one that its work began with. `describe` brings the
 * annotation up to date once the router has redacted the path.
 */
export const holdContext = (fiber: Fiber, around: Services, given: Services, describe?: () => string): void => {
  const replaced = replacedIn(around, given)
  const isAnnotated = annotationsIn(given) !== annotationsIn(around)
  if (replaced.length === 0 && !isAnnotated) return

  const withServices = (next: Services): Services =>
    replaced
      .filter((key) => Context.getOrUndefined(next, key) === Context.getOrUndefined(around, key))
      .reduce((all, key) => Context.add(all, key, Context.getOrUndefined(fiber.context, key)) as Services, next)

  const withAnnotations = (next: Services): Services => {
    const coming = annotationsIn(next)
    const kept = "transactionId" in coming ? coming : { ...coming, ...annotationsIn(fiber.context) }
    const isOurs = describe !== undefined && kept.description === annotationsIn(given).description
    return Context.add(next, CurrentLogAnnotations, isOurs ? { ...kept, description: printable(describe()) } : kept)
  }

  const setContext = fiber.setContext.bind(fiber)
  Object.assign(fiber, {
    setContext: (next: Services) => setContext(withServices(isAnnotated ? withAnnotations(next) : next))
  })
}
