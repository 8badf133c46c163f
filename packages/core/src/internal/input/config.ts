import * as Config from "effect/Config"
import * as Duration from "effect/Duration"
import type { LayerOptions } from "../../Options.js"
import { variable } from "../effect/decoding.js"
import { quote, type Reader, Refusal, unwrap } from "../text.js"
import { parse as duration } from "./durationText.js"

const isOff = (text: string): boolean => /^(none|off)$/i.test(text)

/** For a wait, where "none" means no waiting. For a limit it means no limit. */
const wait: Reader<Duration.Duration> = (text) => (isOff(text) ? Duration.zero : duration(text))

const count: Reader<number> = (text) => {
  if (isOff(text) || /^infinity$/i.test(text)) return Infinity
  if (/^(0*[1-9]\d*(_\d+)*|[1-9]\d{0,2}(,\d{3})+)$/.test(text)) return Number(text.replace(/[,_]/g, ""))
  return new Refusal(`${quote(text)} must be a whole number, 1 or more, or "none"`)
}

const flag: Reader<boolean> = (text) => {
  if (/^(true|yes|on|1)$/i.test(text)) return true
  return /^(false|no|off|0)$/i.test(text) ? false : new Refusal(`${quote(text)} must be true or false`)
}

export const layerOptions = (prefix: string): Config.Config<LayerOptions> => {
  const option = <A>(name: string, read: Reader<A>): Config.Config<A | undefined> =>
    variable(prefix === "" ? name : `${prefix}_${name}`, (text) =>
      unwrap(text) === "" ? undefined : read(unwrap(text))
    )
  return Config.all({
    timeout: option("TIMEOUT", duration),
    cleanupGrace: option("CLEANUP_GRACE", wait),
    maxInFlight: option("MAX_IN_FLIGHT", count),
    shutdownGrace: option("SHUTDOWN_GRACE", wait),
    stopTimeout: option("STOP_TIMEOUT", wait),
    spans: option("SPANS", flag),
    annotateLogs: option("ANNOTATE_LOGS", flag),
    openSpans: option("OPEN_SPANS", flag),
    timings: option("TIMINGS", flag),
    metricsByOperation: option("METRICS_BY_OPERATION", flag)
  })
}
