// Plain fetch rather than the derived client, which would bring all of Effect into the page.
import type { TimingWindow } from "@effect-inflight/core"
import type { Answers, Group, Limits, Listing, Stats, Summary, Timings } from "@effect-inflight/fleet"
import { conditionNames } from "./filter.js"
import type { Absent } from "./gaps.js"
import { limitFields } from "./limits.js"

export interface Problem {
  /** 0 when no answer came. */
  readonly status: number
  readonly message: string
}

export type Reply<A> =
  { readonly ok: true; readonly value: A; readonly size: number } | ({ readonly ok: false } & Problem)

export interface Access {
  readonly canCancel: boolean
  readonly name?: string
}

export interface Cancelled extends Absent {
  readonly cancelled: number
  readonly message?: string
}

export interface Removed extends Absent {
  readonly removed: boolean
}

export interface Client {
  readonly access: () => Promise<Reply<Access>>
  readonly transactions: (query: string, limit: number) => Promise<Reply<Answers<Listing>>>
  readonly transaction: (instance: string, id: number) => Promise<Reply<Answers<Summary | null>>>
  readonly groups: (query: string, by: string) => Promise<Reply<Answers<ReadonlyArray<Group>>>>
  readonly stats: () => Promise<Reply<Answers<Stats>>>
  /** The counts of the instance that serves the request, which it gives without Redis. */
  readonly serving: () => Promise<Reply<Answers<Stats>>>
  readonly recent: (query: string, limit: number) => Promise<Reply<Answers<ReadonlyArray<Summary>>>>
  readonly timings: (query: string, window: TimingWindow) => Promise<Reply<Timings>>
  readonly limits: () => Promise<Reply<Limits>>
  readonly cancel: (target: object, comment: string) => Promise<Reply<Cancelled>>
  readonly addLimit: (limit: object) => Promise<Reply<Cancelled>>
  readonly removeLimit: (id: string, comment: string) => Promise<Reply<Removed>>
}

/** How long a question waits for its answer, in seconds. */
const TO_READ = 8

/** A large cancel can keep its process busy for a long time, and its count is worth the wait. */
const TO_ACT = 300

/** For the callers of a cancelled call. */
const details = "Cancelled from the admin page"

/** What the page calls the API's fields. */
const fieldNames = new Map(Object.entries({ ...conditionNames, ...limitFields, label: conditionNames.labels }))

/** A 400 has a line for each field that is wrong, which starts with the field's path. */
const inOurWords = (message: string): string =>
  message.replace(/^(?:filter\.)?(\w+)(?=[.:])/gm, (path, field: string) => fieldNames.get(field) ?? path)

/** With `only`, a question that names no instance is put to that one. */
export const clientFor = (token: string, only?: string): Client => {
  // Relative to the page, so that it also works behind a proxy that rewrites the prefix.
  const base = `${location.origin}${location.pathname.replace(/\/$/, "")}/api`

  const send = async <A>(method: "GET" | "POST" | "DELETE", path: string, body?: object): Promise<Reply<A>> => {
    // No header can carry such a token, so it is not the right one.
    if (/[^!-~]/.test(token)) return { ok: false, status: 401, message: "" }
    const patience = method === "GET" ? TO_READ : TO_ACT
    const signal = AbortSignal.timeout(patience * 1000)
    try {
      const response = await fetch(`${base}/${path}`, {
        method,
        headers: { authorization: `Bearer ${token}`, ...(body && { "content-type": "application/json" }) },
        signal,
        ...(body && { body: JSON.stringify(body) })
      })
      if (response.ok) {
        const text = await response.text()
        return { ok: true, value: JSON.parse(text) as A, size: text.length }
      }
      const { status } = response
      const { message } = (await response.json().catch(() => ({}))) as { message?: string }
      return { ok: false, status, message: inOurWords(message ?? `The server answered ${status}`) }
    } catch {
      return { ok: false, status: 0, message: signal.aborted ? `No answer in ${patience} s` : "Connection lost" }
    }
  }

  const ask = <A>(route: string, query: string = ""): Promise<Reply<A>> => {
    const params = new URLSearchParams(query)
    if (only !== undefined && !params.has("instance")) params.set("instance", only)
    return send("GET", `${route}?${params.toString()}`)
  }

  return {
    access: () => send("GET", "access"),
    transactions: (query, limit) => ask("transactions", `limit=${limit}&${query}`),
    transaction: (instance, id) => ask("transaction", `id=${id}&instance=${encodeURIComponent(instance)}`),
    groups: (query, by) => ask("groups", `by=${encodeURIComponent(by)}&${query}`),
    stats: () => ask(only === undefined ? "stats" : "instance"),
    serving: () => send("GET", "instance"),
    recent: (query, limit) => ask("latest", `limit=${limit}&${query}`),
    timings: (query, window) => ask("timings", `window=${window}&${query}`),
    limits: () => ask("limits"),
    cancel: (target, comment) => send("POST", "cancel", { ...target, details, ...(comment && { comment }) }),
    addLimit: (limit) => send("POST", "limits", { ...limit, details }),
    removeLimit: (id, comment) =>
      send("DELETE", `limits/${encodeURIComponent(id)}?${new URLSearchParams({ comment }).toString()}`)
  }
}
