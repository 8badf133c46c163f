import * as Config from "effect/Config"
import * as ConfigError from "effect/ConfigError"
import * as Either from "effect/Either"
import type { LayerOptions } from "../Options.js"
import { parse as duration, unwrap } from "./durationText.js"

const count = (text: string): Either.Either<number, string> =>
  /^0*[1-9]\d*$/.test(text)
    ? Either.right(Number(text))
    : Either.left(`${JSON.stringify(text)} must be a whole number, 1 or more`)

const flag = (text: string): Either.Either<boolean, string> => {
  if (/^(true|yes|on|1)$/i.test(text)) return Either.right(true)
  if (/^(false|no|off|0)$/i.test(text)) return Either.right(false)
  return Either.left(`${JSON.stringify(text)} must be true or false`)
}

export const layerOptions = (prefix: string): Config.Config<LayerOptions> => {
  const variable = <A>(
    name: string,
    read: (text: string) => Either.Either<A, string>
  ): Config.Config<A | undefined> => {
    const key = prefix === "" ? name : `${prefix}_${name}`
    return Config.string(key).pipe(
      Config.withDefault(""),
      Config.map(unwrap),
      Config.mapOrFail((text) =>
        text === ""
          ? Either.right(undefined)
          : Either.mapLeft(read(text), (why) => ConfigError.InvalidData([], `${key}: ${why}`))
      )
    )
  }
  return Config.all({
    timeout: variable("TIMEOUT", duration),
    cleanupGrace: variable("CLEANUP_GRACE", duration),
    maxInFlight: variable("MAX_IN_FLIGHT", count),
    shutdownGrace: variable("SHUTDOWN_GRACE", duration),
    stopTimeout: variable("STOP_TIMEOUT", duration),
    spans: variable("SPANS", flag)
  })
}
