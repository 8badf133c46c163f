import { useEffect, useState } from "preact/hooks"

/** The three fields, as typed. The server checks them. */
export interface Filter {
  readonly description: string
  /** `key:value` pairs with spaces between them. A pair that holds a space is in double quotes. */
  readonly labels: string
  readonly olderThan: string
}

export const noFilter: Filter = { description: "", labels: "", olderThan: "" }

const quote = (pair: string): string => (/[\s"]/.test(pair) ? JSON.stringify(pair) : pair)

const unquote = (word: string): string => {
  try {
    return word.startsWith('"') ? (JSON.parse(word) as string) : word
  } catch {
    return word
  }
}

const pairsOf = ({ labels }: Filter): Array<string> => (labels.match(/"(?:\\.|[^"\\])+"|\S+/g) ?? []).map(unquote)

export const withLabel = (filter: Filter, pair: string): Filter => ({
  ...filter,
  labels: [...new Set([...pairsOf(filter), pair])].map(quote).join(" ")
})

/** The query of both the page's address and the list. It is empty when the filter names nothing. */
export const toQuery = (filter: Filter): string =>
  new URLSearchParams(
    [
      ["description", filter.description.trim()],
      ...pairsOf(filter).map((pair) => ["label", pair]),
      ["olderThan", filter.olderThan.trim()]
    ].filter(([, value]) => value !== "")
  ).toString()

/** The filter of a cancel, from a query that the server has accepted. */
export const toCancelFilter = (query: string): object => {
  const params = new URLSearchParams(query)
  const labels = params.getAll("label").map((pair) => pair.split(/:(.*)/s, 2) as [string, string])
  return {
    description: params.get("description") ?? undefined,
    labels: labels.length === 0 ? undefined : Object.fromEntries(labels),
    olderThan: params.get("olderThan") ?? undefined
  }
}

const fromAddress = (): Filter => {
  const params = new URLSearchParams(location.search)
  return {
    description: params.get("description") ?? "",
    labels: params.getAll("label").map(quote).join(" "),
    olderThan: params.get("olderThan") ?? ""
  }
}

/** The filter, kept in the page's address. */
export const useFilter = (): readonly [Filter, (filter: Filter) => void] => {
  const [filter, setFilter] = useState(fromAddress)
  const query = toQuery(filter)
  useEffect(() => history.replaceState(null, "", query === "" ? location.pathname : `?${query}`), [query])
  return [filter, setFilter]
}
