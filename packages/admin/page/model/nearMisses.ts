import type { Pair } from "../../src/internal/text/labels.js"
import type { Client, Reply } from "./api.js"
import { type Filter, labelsOf, toQuery, withLabel } from "./filter.js"
import { totalOf } from "./rows.js"

/** Another reading of a filter that matches nothing. It is offered, and never applied unasked. */
export interface NearMiss {
  /** Ends the sentence "3 calls…". */
  readonly how: string
  readonly filter: Filter
}

const ofDescription = (filter: Filter): Array<NearMiss> => {
  const text = filter.description.trim()
  if (text === "") return []
  const instead = (how: string, key: keyof Filter, value: string | undefined): Array<NearMiss> =>
    value ? [{ how, filter: { ...filter, description: "", [key]: value } }] : []
  return [
    { how: "if case is ignored", filter: { ...filter, ignoreCase: "true" } },
    ...instead("with this operation", "operation", text),
    ...instead("in this trace", "traceId", /\b[\da-f]{32}\b/.exec(text.toLowerCase())?.[0]),
    ...instead("with this id", "id", /^#(\d+)$/.exec(text)?.[1]),
    ...instead("without the quotes", "description", /^["'“‘](.+)["'”’]$/.exec(text)?.[1]),
    ...instead("with the path of this URL", "description", /^https?:\/\/[^/]+(\/[^?#]+)/.exec(text)?.[1])
  ]
}

const ofLabel = async (client: Client, filter: Filter, [key, value]: Pair): Promise<Array<NearMiss>> => {
  const others = labelsOf(filter).filter(([other]) => other !== key)
  const without = others.reduce(withLabel, { ...filter, labels: "" })
  const groups = await client.groups(toQuery(without), `label:${key}`)
  const values = groups.ok ? groups.value.answers.flatMap((answer) => answer.value.map((group) => group.key)) : []
  const inOtherCase = [...new Set(values)].flatMap((other): Array<Pair> =>
    other?.toLowerCase() === value.toLowerCase() ? [[key, other]] : []
  )
  const colon = value.indexOf(":")
  const withLongerKey: Array<Pair> = colon < 0 ? [] : [[`${key}:${value.slice(0, colon)}`, value.slice(colon + 1)]]
  return [...inOtherCase, ...withLongerKey].map((pair) => ({
    how: `whose label ${pair[0]} is ${pair[1]}`,
    filter: withLabel(without, pair)
  }))
}

/** The other readings that do match, with the number of calls for each. */
export const findNearMisses = async (
  client: Client,
  filter: Filter
): Promise<Reply<ReadonlyArray<NearMiss & { readonly total: number }>>> => {
  const ofLabels = await Promise.all(labelsOf(filter).map((pair) => ofLabel(client, filter, pair)))
  const counted = [...ofDescription(filter), ...ofLabels.flat()].map(async (miss) => {
    const reply = await client.transactions(toQuery(miss.filter), 0)
    return { ...miss, total: reply.ok ? totalOf(reply.value) : 0 }
  })
  return { ok: true, value: (await Promise.all(counted)).filter(({ total }) => total > 0), size: 0 }
}
