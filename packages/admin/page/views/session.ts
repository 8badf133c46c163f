import type { Answers, Limits, LimitSummary, Stats } from "@effect-inflight/fleet"
import { createContext } from "preact"
import { useContext } from "preact/hooks"
import type { Client } from "../model/api.js"
import type { Filter } from "../model/filter.js"
import type { Go, Place } from "../model/place.js"
import type { Polled } from "../model/poll.js"
import type { Located } from "../model/rows.js"

/** One call, those that match a filter, or all. */
export type Target = Located | { readonly filter: Filter } | "all"

export interface Actions {
  readonly cancel: (target: Target, how: "ask first" | "at once") => void
  readonly addLimit: (filter: Filter) => void
  readonly removeLimit: (limit: LimitSummary) => void
}

/** What every view of a signed-in operator may use. */
export interface Session {
  readonly client: Client
  readonly stats: Polled<Answers<Stats>>
  readonly limits: Polled<Limits>
  readonly place: Place
  readonly go: Go
  /** Goes to the calls that match a filter. */
  readonly list: (filter: Filter) => void
  /** Opens a call's detail view. */
  readonly open: (located: Located) => void
  /** Absent with a read token. */
  readonly actions: Actions | undefined
}

export const SessionContext = createContext<Session | undefined>(undefined)

export const useSession = (): Session => useContext(SessionContext) as Session
