import { HttpMiddleware } from "@effect/platform"
import { Cause, Effect, identity, Layer, Logger } from "effect"
import { launch, nodeServer } from "./harness.js"
import { styles } from "./serving.js"

/** As most backends in production are. Effect 4 captures both where the handlers are built. */
export const production = "an HttpApi with a tracer and log annotations at its root"

export const observedStyles = [...Object.keys(styles), production]

/** Serves the routes under the platform's logger and a tracer, and keeps the server's log lines and spans. */
export const observed = (style: string, routes, around) =>
  Effect.gen(function* () {
    const [logs, spans] = [[] as Array<any>, [] as Array<any>]
    const tracer: any = yield* Effect.tracer
    const span = (...args) => {
      spans.push(tracer.span(...args))
      return spans.at(-1)
    }
    const logger = Logger.map(Logger.structuredLogger, (line) => void logs.push(line))
    const all = { serve: HttpMiddleware.logger, ...around }
    const served =
      style === production ? styles.layerHttpApi(routes, { combine: Layer.merge, ...all }) : styles[style](routes, all)
    const url = yield* launch(Layer.provideMerge(served, nodeServer())).pipe(
      style === production ? Effect.annotateLogs({ service: "shop" }) : identity,
      Effect.withTracer({ ...tracer, context: tracer.context, span }),
      Effect.provide(Logger.replace(Logger.defaultLogger, logger))
    )
    return { url, logs, spans }
  })

/** How a span ended: "ok", or its cause. */
export const endOf = ({ status }): string | undefined =>
  status.exit && (status.exit._tag === "Success" ? "ok" : Cause.pretty(status.exit.cause))
