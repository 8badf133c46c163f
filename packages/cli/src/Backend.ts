/**
 * Talks to the admin API, and says in one line why it could not.
 */
import type { Codec } from "@effect-inflight/core/adapter"
import type { Answers } from "@effect-inflight/fleet"
import * as Duration from "effect/Duration"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import * as Schema from "effect/Schema"
import { answers, cut, type Filter, isPartial, noFilter, toQuery } from "./admin.js"
import { failed, type Failure, usage } from "./Failure.js"
import type { Connection } from "./input/connection.js"

export interface Backend {
  readonly url: string
  /** `route` is below `/api/`, with its query. */
  readonly ask: <A, I>(schema: Codec<A, I>, route: string) => Effect.Effect<A, Failure>
  readonly change: <A, I>(
    schema: Codec<A, I>,
    method: "POST" | "DELETE",
    route: string,
    body?: object
  ) => Effect.Effect<A, Failure>
}

interface Question {
  readonly method: "GET" | "POST" | "DELETE"
  readonly route: string
  readonly body?: object | undefined
}

interface Reply {
  readonly status: number
  readonly location: string | null
  readonly text: string
}

const TO_READ = Duration.seconds(10)

/** A large cancel can keep its process busy for a long time, and its count is worth the wait. */
const TO_CHANGE = Duration.minutes(5)

const PREFIX_HINT = "The address must end with the page's prefix, such as /inflight"

/** For a failure that may have come after the backend acted. */
const unsure = ({ method }: Question, message: string): Failure =>
  failed(method === "GET" ? message : `${message}. The change may have been made all the same`)

/** `fetch` keeps the reason in a cause, which has several errors when the host has several addresses. */
const reasonOf = (error: Error): string => {
  if (error instanceof AggregateError) return reasonOf(error.errors[0] as Error)
  if (error.cause instanceof Error) return reasonOf(error.cause)
  return (error as { readonly reason?: string }).reason ?? error.message
}

const send = ({ timeout, token, url }: Connection, question: Question): Effect.Effect<Reply, Failure> => {
  const { body, method, route } = question
  const patience = timeout ?? (method === "GET" ? TO_READ : TO_CHANGE)
  return Effect.tryPromise({
    try: async (signal) => {
      const response = await fetch(`${url}/api/${route}`, {
        method,
        headers: { authorization: `Bearer ${Redacted.value(token)}`, "content-type": "application/json" },
        body: body === undefined ? null : JSON.stringify(body),
        // The operator agrees to a change at this address, and at no other.
        redirect: "manual",
        signal
      })
      return { status: response.status, location: response.headers.get("location"), text: await response.text() }
    },
    catch: (error) => unsure(question, `No answer from ${url}: ${reasonOf(error as Error)}`)
  }).pipe(
    Effect.timeoutOrElse({
      duration: patience,
      orElse: () => unsure(question, `No answer from ${url} in ${Duration.format(patience)}`)
    })
  )
}

const decode = <A, I>(schema: Codec<A, I>, text: string): Option.Option<A> =>
  Schema.decodeOption(Schema.fromJsonString(schema))(text)

const Refusal = Schema.Struct({ _tag: Schema.String, message: Schema.optional(Schema.String) })

const refusalIn = ({ text }: Reply): typeof Refusal.Type | undefined => Option.getOrUndefined(decode(Refusal, text))

const olderRelease = ({ url }: Connection, lack: string): Failure =>
  failed(`The backend at ${url} runs an older release, which has no ${lack}`)

/** A wrong prefix and a release without the route give the same 404. Every release has `access`. */
const explainNotFound = (
  connection: Connection,
  { route }: Question,
  { text }: Reply
): Effect.Effect<Failure, Failure> =>
  Effect.map(send(connection, { method: "GET", route: "access" }), (probe) => {
    if (Option.isSome(decode(answers.access, probe.text)) || refusalIn(probe)?._tag === "Unauthorized") {
      return olderRelease(connection, `/api/${route.split(/[/?]/, 1).join()}`)
    }
    const prefix = /The admin page is at (\S+), /.exec(text)?.[1]
    const hint = prefix === undefined ? PREFIX_HINT : `The backend says that its page is at ${prefix}`
    return failed(`There is no admin API at ${connection.url}. ${hint}`)
  })

/** The instance that serves the API answers for itself without the broker. */
const explainNoFleet = (connection: Connection, cause: string): Effect.Effect<Failure, Failure> =>
  Effect.map(send(connection, { method: "GET", route: "instance" }), ({ text }) => {
    const instance = Option.getOrUndefined(decode(answers.stats, text))?.answers[0]?.instance
    const hint = instance === undefined ? "" : ` (--instance ${instance} asks the one that serves the API)`
    return failed(`${connection.url} cannot ask its fleet: ${cut(cause)}${hint}`)
  })

const explain = (connection: Connection, question: Question, reply: Reply): Failure => {
  const { location, status } = reply
  const { tokenSource, url } = connection
  if (location !== null) return failed(`${url} redirects to ${cut(location)}. Give the page's own address`)
  const { _tag = "", message: said = "" } = refusalIn(reply) ?? {}
  switch (_tag) {
    case "Unauthorized":
      return failed(`${url} does not accept the token from ${tokenSource}`)
    case "Forbidden":
      return failed(`The token from ${tokenSource} only reads, so it cannot cancel or change a limit`)
    case "BodyTooLarge":
    case "HttpApiDecodeError": {
      const message = cut(said)
      const unknown = /^(\S+): is unexpected/m.exec(message)?.[1]
      return unknown === undefined
        ? usage(`The backend refuses this: ${message.replaceAll("\n", "; ")}`)
        : olderRelease(connection, `"${unknown}" for /api/${question.route.split("?", 1).join()}`)
    }
    default:
      return status >= 500
        ? unsure(question, `${url} answered ${status}`)
        : failed(`${url} answered ${status}, and not as the admin API does. ${PREFIX_HINT}`)
  }
}

const exchange = <A, I>(connection: Connection, schema: Codec<A, I>, question: Question): Effect.Effect<A, Failure> =>
  Effect.gen(function* () {
    const reply = yield* send(connection, question)
    const answer = reply.status === 200 ? decode(schema, reply.text) : Option.none()
    if (Option.isSome(answer)) return answer.value
    if (reply.status === 404) return yield* yield* explainNotFound(connection, question, reply)
    const { _tag, message = "" } = refusalIn(reply) ?? {}
    if (_tag === "FleetError") return yield* yield* explainNoFleet(connection, message)
    return yield* explain(connection, question, reply)
  })

export const makeBackend = (connection: Connection): Backend => ({
  url: connection.url,
  ask: (schema, route) => exchange(connection, schema, { method: "GET", route }),
  change: (schema, method, route, body) => exchange(connection, schema, { method, route, body })
})

/** The API gives an empty answer for an instance that it does not know, which would read as "no calls". */
export const askFleet = <A>(
  backend: Backend,
  schema: Codec<Answers<A>>,
  route: string,
  query: URLSearchParams
): Effect.Effect<Answers<A>, Failure> =>
  Effect.filterOrFail(
    backend.ask(schema, `${route}?${query.toString()}`),
    (answer) => !query.has("instance") || answer.answers.length > 0 || isPartial(answer),
    () => failed(`No instance is named ${JSON.stringify(query.get("instance"))}. See: inflight instances`)
  )

/** A sum does not say who answered, so an instance that is named is looked for by another question. */
export const askForSum = <A>(
  backend: Backend,
  schema: Codec<A>,
  route: string,
  query: URLSearchParams
): Effect.Effect<A, Failure> =>
  Effect.tap(backend.ask(schema, `${route}?${query.toString()}`), () => {
    const instance = query.get("instance")
    return instance === null
      ? Effect.void
      : askFleet(backend, answers.stats, "instance", queryOf({ ...noFilter, instance }))
  })

/** The query of a filter, with further parameters. */
export const queryOf = (filter: Filter, more: Readonly<Record<string, string>> = {}): URLSearchParams =>
  new URLSearchParams([...new URLSearchParams(toQuery(filter)), ...Object.entries(more)])
