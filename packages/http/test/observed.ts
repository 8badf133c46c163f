import { HttpMiddleware } from "@effect/platform"
import { Cause, Effect, Layer, Logger } from "effect"
import { launch, nodeServer } from "./harness.js"
import { styles } from "./serving.js"

/** Serves the routes under the platform's logger, and keeps the server's log lines and spans. */
export const observed = (style: string, routes, around) =>
  Effect.gen(function* () {
    const [logs, spans] = [[] as Array<any>, [] as Array<any>]
    const tracer: any = yield* Effect.tracer
    const span = (...args) => {
      spans.push(tracer.span(...args))
      return spans.at(-1)
    }
    const logger = Logger.map(Logger.structuredLogger, (line) => void logs.push(line))
    const url = yield* launch(
      Layer.provideMerge(styles[style](routes, { serve: HttpMiddleware.logger, ...around }), nodeServer())
    ).pipe(
      Effect.withTracer({ ...tracer, context: tracer.context, span }),
      Effect.provide(Logger.replace(Logger.defaultLogger, logger))
    )
    return { url, logs, spans }
  })

/** How a span ended: "ok", or its cause. */
export const endOf = ({ status }): string | undefined =>
  status.exit && (status.exit._tag === "Success" ? "ok" : Cause.pretty(status.exit.cause))
