import type { TimingWindow } from "@effect-inflight/core"
import { useEffect, useRef, useState } from "preact/hooks"
import { readParameter, writeTyped } from "../../src/internal/text/labels.js"
import { conditionKeys, type Filter, noFilter, toQuery, whyUnreadable } from "./filter.js"
import { cut } from "./format.js"
import { type Sort, sortNames } from "./timings.js"

export const viewNames = {
  operations: "Operations",
  labels: "Labels",
  instances: "Instances",
  calls: "Calls",
  timings: "Timings"
} as const

export const windowNames: Record<TimingWindow, string> = { minute: "Last minute", hour: "Last hour" }

export type View = keyof typeof viewNames

/** What the page shows. All of it is in the address, so a link shares it. */
export interface Place {
  readonly view: View
  /** The label by which the view of labels groups. */
  readonly key: string
  readonly window: TimingWindow
  readonly sort: Sort
  readonly filter: Filter
  /** The parts of a link that were not understood. Each may be a condition, so nothing is listed while one is left. */
  readonly strays: ReadonlyArray<readonly [name: string, value: string]>
}

/**
 * Goes to another place, which gets an entry in the browser's history unless its address is the same. A run of `"typed"`
 * changes shares one entry, until the field is `"entered"` or something else changes.
 */
export type Go = (change: Partial<Place>, how?: "typed" | "entered") => void

const defaultView = (filter: Filter): View => (toQuery(filter) === "" ? "operations" : "calls")

/** The parameters that take one of a few values. */
const choices = new Map<string, object>(Object.entries({ view: viewNames, window: windowNames, sort: sortNames }))

const isKnown = (name: string, value: string): boolean => {
  const names = choices.get(name)
  return names === undefined ? ["key", ...conditionKeys].includes(name) : Object.hasOwn(names, value)
}

const read = (search: string): Place => {
  const labels: Array<string> = []
  const given = new Map<string, string>()
  const strays: Array<readonly [string, string]> = []
  for (const [name, value] of new URLSearchParams(search)) {
    const pairs = name === "label" ? readParameter(value) : undefined
    if (value === "") continue
    if (pairs !== undefined) labels.push(...pairs.map(writeTyped))
    else if (name === "labels") labels.push(value)
    else if (isKnown(name, value) && (given.get(name) ?? value) === value) given.set(name, value)
    else strays.push([name, value])
  }
  const { key = "", sort = "total", view, window = "minute", ...conditions } = Object.fromEntries(given)
  const filter = { ...noFilter, ...conditions, labels: labels.join(" ").trim() }
  return { view: view ?? defaultView(filter), key, window, sort, filter, strays } as Place
}

const write = ({ filter, key, sort, strays, view, window }: Place): string => {
  const readable = whyUnreadable(filter) === undefined
  const params = new URLSearchParams(toQuery(readable ? filter : { ...filter, labels: "" }))
  if (!readable) params.set("labels", filter.labels)
  if (view !== defaultView(filter)) params.set("view", view)
  if (view === "labels" && key !== "") params.set("key", key)
  if (view === "timings" && window !== "minute") params.set("window", window)
  if (view === "timings" && sort !== "total") params.set("sort", sort)
  for (const [name, value] of strays) params.append(name, value)
  return params.size === 0 ? location.pathname : `?${params.toString()}`
}

/** Why nothing can be listed here. */
export const whyUnusable = ({ filter, strays: [stray] }: Place): string | undefined =>
  stray === undefined
    ? whyUnreadable(filter)
    : `This link has “${cut(stray.join("="), 80)}”, which cannot be read or is given twice. Remove it above to go on without it.`

export const usePlace = (): readonly [Place, Go] => {
  const [place, setPlace] = useState(() => read(location.search))
  const typing = useRef(false)
  useEffect(() => {
    const follow = (): void => {
      typing.current = false
      setPlace(read(location.search))
    }
    addEventListener("popstate", follow)
    return () => removeEventListener("popstate", follow)
  }, [])
  const go: Go = (change, how) => {
    if (how === "entered") return void (typing.current = false)
    const next = { ...place, ...change }
    const goesOn = how === "typed" && typing.current
    const isNew = !goesOn && write(next) !== write(place)
    history[isNew ? "pushState" : "replaceState"](null, "", write(next))
    typing.current = how === "typed" && (goesOn || isNew)
    setPlace(next)
  }
  return [place, go]
}
