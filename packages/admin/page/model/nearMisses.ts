import { type Pair, readTyped } from "../../src/internal/text/labels.js"
import type { Client, Reply } from "./api.js"
import { type Filter, labelsOf, toQuery, withLabels } from "./filter.js"
import { callsOf, type Located, totalOf } from "./rows.js"

/** Another reading of a filter that matches nothing. It is offered, and never applied unasked. */
export interface NearMiss {
  /** Ends the sentence "3 calls…". */
  readonly how: string
  readonly filter: Filter
}

/** Each label, and each reading, costs the fleet a question. */
const MOST = 8

const alike = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase()

/** The text is a description, written another way. */
const asDescription = (filter: Filter, text: string): Array<NearMiss> => {
  const instead = (how: string, description: string | undefined): Array<NearMiss> =>
    description ? [{ how, filter: { ...filter, description } }] : []
  return [
    { how: "if case is ignored", filter: { ...filter, ignoreCase: "true" } },
    ...instead("without the quotes", /^["'“‘](.+)["'”’]$/.exec(text)?.[1]),
    ...instead("with the path of this URL", /^https?:\/\/[^/]+(\/[^?#]+)/.exec(text)?.[1]),
    ...instead("that start like this", /^(.+)…$/.exec(text)?.[1])
  ]
}

/** The text is something else that a row shows. Where a row shows it in part, the rest is found among `seen`. */
const asOtherText = (filter: Filter, text: string, seen: ReadonlyArray<Located>): Array<NearMiss> => {
  const instead = (how: string, conditions: Partial<Filter>): NearMiss => ({
    how,
    filter: { ...filter, description: "", ...conditions }
  })
  const has = (whole: string | undefined): whole is string => whole?.toLowerCase().includes(text.toLowerCase()) === true
  const trace = /\b[\da-f]{32}\b/.exec(text.toLowerCase())?.[0]
  const [, id, instance = filter.instance] = /^#(\d+)(?: on (.+))?$/.exec(text) ?? []
  const { pairs, unread } = readTyped(text)
  const labelled = (labels: ReadonlyArray<Pair>): NearMiss =>
    instead(`with the label ${labels.map((pair) => pair.join(":")).join(" ")}`, {
      labels: withLabels(filter, [...labelsOf(filter), ...labels]).labels
    })
  return [
    instead("with this operation", { operation: text }),
    ...(trace === undefined ? [] : [instead("in this trace", { traceId: trace })]),
    ...(id === undefined ? [] : [instead("with this id", { id, instance })]),
    ...(pairs.length > 0 && unread === "" ? [labelled(pairs)] : []),
    ...tracesThatStart(text, seen).map((traceId) => instead(`in the trace ${traceId}`, { traceId })),
    ...seen.flatMap(({ call, instance }) => [
      ...(has(instance) ? [instead(`on ${instance}`, { instance })] : []),
      ...(has(call.operation) && call.operation !== text
        ? [instead(`with the operation ${call.operation}`, { operation: call.operation })]
        : []),
      ...Object.entries(call.labels)
        .filter((pair) => alike(pair[1], text) || alike(pair.join(":"), text))
        .map((pair) => labelled([pair]))
    ])
  ]
}

/** A row shows a trace as the word and eight digits. */
const tracesThatStart = (text: string, seen: ReadonlyArray<Located>): Array<string> => {
  const start = /^(?:trace )?([\da-f]{6,31})$/.exec(text.toLowerCase())?.[1]
  return seen.flatMap(({ call: { traceId } }) => (start !== undefined && traceId?.startsWith(start) ? [traceId] : []))
}

const ofLabel = async (
  client: Client,
  filter: Filter,
  [key, value]: Pair,
  seen: ReadonlyArray<Located>
): Promise<Array<NearMiss>> => {
  const others = labelsOf(filter).filter(([other]) => other !== key)
  const groups = await client.groups(toQuery(withLabels(filter, others)), `label:${key}`)
  const inGroups = (groups.ok ? groups.value.answers : [])
    .flatMap((answer) => answer.value)
    .flatMap((group): Array<Pair> => (group.key === undefined ? [] : [[key, group.key]]))
  const inOtherCase = [...inGroups, ...seen.flatMap(({ call }) => Object.entries(call.labels))].filter((pair) =>
    alike(pair.join(":"), `${key}:${value}`)
  )
  const colon = value.indexOf(":")
  const withLongerKey: Array<Pair> = colon < 0 ? [] : [[`${key}:${value.slice(0, colon)}`, value.slice(colon + 1)]]
  return [...inOtherCase, ...withLongerKey].map((pair) => ({
    how: `whose label ${pair[0]} is ${pair[1]}`,
    filter: withLabels(filter, [...others, pair])
  }))
}

/** The other readings that do match, with the number of calls for each. `limit` is that of the list of calls. */
export const findNearMisses = async (
  client: Client,
  filter: Filter,
  limit: number
): Promise<Reply<ReadonlyArray<NearMiss & { readonly total: number }>>> => {
  const oldest = await client.transactions("descendants=true", limit)
  const seen = oldest.ok ? callsOf(oldest.value) : []
  const text = filter.description.trim()
  const labels = labelsOf(filter).slice(0, MOST)
  const readings = [
    ...(await Promise.all(labels.map((pair) => ofLabel(client, filter, pair, seen)))).flat(),
    ...tracesThatStart(filter.traceId, seen).map((traceId) => ({
      how: `in the trace ${traceId}`,
      filter: { ...filter, traceId }
    })),
    ...(text === "" ? [] : [...asDescription(filter, text), ...asOtherText(filter, text, seen)])
  ]
  const distinct = [...new Map(readings.map((miss) => [miss.how, miss])).values()]
  const counted = distinct.slice(0, MOST).map(async (miss) => {
    const reply = await client.transactions(toQuery(miss.filter), 0)
    return { ...miss, total: reply.ok ? totalOf(reply.value) : 0 }
  })
  const value = (await Promise.all(counted)).filter(({ total }) => total > 0)
  return { ok: true, value, size: oldest.ok ? oldest.size : 0 }
}

/** What each typed condition looks at, for when no other reading matches either. */
export const hintsFor = (filter: Filter): Array<string> => [
  ...(filter.description.trim() === ""
    ? []
    : [
        "Description looks only in descriptions, not in statements. For a trace, paste its whole id or click it in a row."
      ]),
  ...(filter.labels.trim() === "" ? [] : ["A label's key and value must match whole, and in the same case."]),
  ...(filter.traceId === "" || filter.traceId.length >= 32
    ? []
    : ["A trace needs its whole id, which a call's detail shows."])
]
