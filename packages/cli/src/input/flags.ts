/**
 * The kinds of flag and argument. `effect/cli` refuses one that is unknown, repeated or without a value.
 */
import { Durations } from "@effect-inflight/core"
import type { Codec } from "@effect-inflight/core/adapter"
import * as CliError from "effect/cli/CliError"
import * as Flag from "effect/cli/Flag"
import * as Param from "effect/cli/Param"
import type { Duration } from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import { Comment, Id } from "../admin.js"

const refuse = (message: string): CliError.ValidationError => new CliError.ValidationError({ message })

/** An empty value is what a shell makes of a variable that is not set, and must not pass for an absent one. */
const read = <Kind extends Param.ParamKind, A, I>(
  param: Param.Param<Kind, string>,
  name: string,
  schema: Codec<A, I>
): Param.Param<Kind, A> =>
  Param.mapEffect(param, (text) =>
    text.trim() === ""
      ? Effect.fail(refuse(`${name} is empty`))
      : Effect.mapError(Schema.decodeUnknownEffect(schema)(text), ({ message }) =>
          refuse(`${name} ${message.replace(/^Expected/, "must be")}`)
        )
  )

export const valueFlag = <A, I>(name: string, metavar: string, help: string, schema: Codec<A, I>): Flag.Flag<A> =>
  read(Flag.String(name).pipe(Flag.withMetavar(metavar), Flag.withDescription(help)), `--${name}`, schema)

export const textFlag = (name: string, metavar: string, help: string): Flag.Flag<string> =>
  valueFlag(name, metavar, help, Schema.String)

export const durationFlag = (name: string, help: string): Flag.Flag<Duration> =>
  valueFlag(name, "DURATION", help, Durations.FromText)

/** It does not take the next word, as `effect/cli` would when that is `1` or `no`. */
export const switchFlag = (name: string, help: string): Flag.Flag<boolean> =>
  Flag.Boolean(name).pipe(
    Flag.withDescription(help),
    Flag.withOptionalValue("true"),
    Flag.withoutNegation,
    Flag.withDefault(false)
  )

export const orAbsent = <Kind extends Param.ParamKind, A>(
  param: Param.Param<Kind, A>
): Param.Param<Kind, A | undefined> => Param.map(Param.optional(param), Option.getOrUndefined)

const argument = <A, I>(name: string, help: string, schema: Codec<A, I>): Param.Param<"argument", A> =>
  read(Param.withDescription(Param.String("argument", name), help), name, schema)

export const instanceArgument = argument("INSTANCE", "The whole name of the call's instance", Schema.Trim)

export const callArgument = argument("ID", "The call's id on that instance", Id)

export const limitArgument = argument("ID", "The limit's id, from: inflight limit list", Schema.Trim)

export const comment = orAbsent(valueFlag("comment", "TEXT", "Why, for the backend's log", Comment))
