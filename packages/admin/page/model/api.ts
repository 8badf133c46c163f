// Plain fetch rather than the derived client, which would bring all of Effect into the page.
import type { Answers, Group, Listing, Stats, Summary } from "@effect-inflight/fleet"
import { conditionNames } from "./filter.js"

export interface Problem {
  /** 0 when no answer came. */
  readonly status: number
  readonly message: string
}

export type Reply<A> =
  { readonly ok: true; readonly value: A; readonly size: number } | ({ readonly ok: false } & Problem)

/** Who has no part in an answer. */
export type Absent = Omit<Answers<unknown>, "answers">

export interface Cancelled extends Absent {
  readonly cancelled: number
  readonly message?: string
}

export interface Client {
  readonly access: () => Promise<Reply<{ readonly canCancel: boolean }>>
  readonly transactions: (query: string, limit: number) => Promise<Reply<Answers<Listing>>>
  readonly transaction: (instance: string, id: number) => Promise<Reply<Answers<Summary | null>>>
  readonly groups: (query: string, by: string) => Promise<Reply<Answers<ReadonlyArray<Group>>>>
  readonly stats: () => Promise<Reply<Answers<Stats>>>
  readonly recent: (limit: number) => Promise<Reply<Answers<ReadonlyArray<Summary>>>>
  readonly cancel: (target: object) => Promise<Reply<Cancelled>>
}

/** How long a question waits for its answer, in seconds. */
const TO_READ = 8

/** A large cancel can keep its process busy for a long time, and its count is worth the wait. */
const TO_ACT = 300

/** What the page calls the API's fields. */
const fieldNames = new Map(Object.entries({ ...conditionNames, label: conditionNames.labels }))

/** A 400 has a line for each field that is wrong, which starts with the field's path. */
const inOurWords = (message: string): string =>
  message.replace(/^(?:filter\.)?(\w+)(?=[.:])/gm, (path, field: string) => fieldNames.get(field) ?? path)

export const clientFor = (token: string): Client => {
  // Relative to the page, so that it also works behind a proxy that rewrites the prefix.
  const base = `${location.origin}${location.pathname.replace(/\/$/, "")}/api`

  const ask = async <A>(path: string, body?: object): Promise<Reply<A>> => {
    // No header can carry such a token, so it is not the right one.
    if (/[^!-~]/.test(token)) return { ok: false, status: 401, message: "" }
    const patience = body === undefined ? TO_READ : TO_ACT
    const signal = AbortSignal.timeout(patience * 1000)
    try {
      const response = await fetch(`${base}/${path}`, {
        headers: { authorization: `Bearer ${token}`, ...(body && { "content-type": "application/json" }) },
        signal,
        ...(body && { method: "POST", body: JSON.stringify(body) })
      })
      if (response.ok) {
        const text = await response.text()
        return { ok: true, value: JSON.parse(text) as A, size: text.length }
      }
      const { message } = (await response.json().catch(() => ({}))) as { message?: string }
      const { status } = response
      return {
        ok: false,
        status,
        message: message === undefined ? `The server answered ${status}` : inOurWords(message)
      }
    } catch {
      return { ok: false, status: 0, message: signal.aborted ? `No answer in ${patience} s` : "Connection lost" }
    }
  }

  return {
    access: () => ask("access"),
    transactions: (query, limit) => ask(`transactions?limit=${limit}&${query}`),
    transaction: (instance, id) => ask(`transaction?id=${id}&instance=${encodeURIComponent(instance)}`),
    groups: (query, by) => ask(`groups?by=${encodeURIComponent(by)}&${query}`),
    stats: () => ask("stats"),
    recent: (limit) => ask(`latest?limit=${limit}`),
    cancel: (target) => ask("cancel", { ...target, details: "Cancelled from the admin page" })
  }
}
