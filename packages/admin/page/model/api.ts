// Plain fetch rather than the derived client, which would bring all of Effect into the page.
import type { Answers, Group, Listing, Stats, Summary } from "@effect-inflight/fleet"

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

const PATIENCE = 8000

export const clientFor = (token: string): Client => {
  // Relative to the page, so that it also works behind a proxy that rewrites the prefix.
  const base = `${location.origin}${location.pathname.replace(/\/$/, "")}/api`

  const ask = async <A>(path: string, body?: object): Promise<Reply<A>> => {
    // No header can carry such a token, so it is not the right one.
    if (/[^!-~]/.test(token)) return { ok: false, status: 401, message: "" }
    try {
      const response = await fetch(`${base}/${path}`, {
        headers: { authorization: `Bearer ${token}`, ...(body && { "content-type": "application/json" }) },
        signal: AbortSignal.timeout(PATIENCE),
        ...(body && { method: "POST", body: JSON.stringify(body) })
      })
      if (response.ok) {
        const text = await response.text()
        return { ok: true, value: JSON.parse(text) as A, size: text.length }
      }
      const { message } = (await response.json().catch(() => ({}))) as { message?: string }
      return { ok: false, status: response.status, message: message ?? `The server answered ${response.status}` }
    } catch {
      return { ok: false, status: 0, message: "Connection lost" }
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
