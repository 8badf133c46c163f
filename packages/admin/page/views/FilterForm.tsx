import type { JSX } from "preact"
import { conditionKeys, conditionNames, noFilter } from "../model/filter.js"
import { cut } from "../model/format.js"
import { useSession } from "./session.js"

const placeholders = { description: "contains…", labels: "key:value", olderThan: "e.g. 5s" } as const

const typedKeys = Object.keys(placeholders) as ReadonlyArray<keyof typeof placeholders>

const Condition = (props: {
  readonly name: string
  readonly value: string
  readonly onRemove: () => void
}): JSX.Element => (
  <button type="button" class="chip" aria-label={`Remove ${props.name} ${cut(props.value)}`} onClick={props.onRemove}>
    <span class="muted">{props.name}</span> <bdi>{cut(props.value)}</bdi> ×
  </button>
)

/** Three conditions are typed. The others come from a click or a link, and are shown so that none is in force unseen. */
export const FilterForm = (): JSX.Element => {
  const { go, place } = useSession()
  const { filter, strays } = place
  const given = conditionKeys.filter((key) => filter[key] !== "")
  return (
    <form class="filter" role="search" onSubmit={(event) => event.preventDefault()}>
      {typedKeys.map((key) => (
        <label key={key} class={key}>
          {conditionNames[key]}
          <input
            value={filter[key]}
            placeholder={placeholders[key]}
            spellcheck={false}
            autocapitalize="off"
            onInput={(event) => go({ filter: { ...filter, [key]: event.currentTarget.value } }, "typed")}
            onChange={() => go({}, "entered")}
          />
        </label>
      ))}
      <button
        type="button"
        disabled={given.length + strays.length === 0}
        onClick={() => go({ filter: noFilter, strays: [] })}
      >
        Clear
      </button>
      <div class="conditions inline">
        {given
          .filter((key) => !(key in placeholders))
          .map((key) => (
            <Condition
              key={key}
              name={conditionNames[key]}
              value={filter[key]}
              onRemove={() => go({ filter: { ...filter, [key]: "" } })}
            />
          ))}
        {strays.map((stray) => (
          <Condition
            key={stray.join("=")}
            name={cut(stray[0], 60)}
            value={stray[1]}
            onRemove={() => go({ strays: strays.filter((other) => other !== stray) })}
          />
        ))}
      </div>
    </form>
  )
}
