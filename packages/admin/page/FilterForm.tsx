import type { JSX } from "preact"
import { type Filter, noFilter, toQuery } from "./filter.js"

const fields = [
  ["description", "Description", "contains…"],
  ["labels", "Labels", "key:value"],
  ["olderThan", "Older than", "5s"]
] as const

export const FilterForm = (props: {
  readonly filter: Filter
  readonly onChange: (filter: Filter) => void
}): JSX.Element => (
  <form class="filter" role="search" onSubmit={(event) => event.preventDefault()}>
    {fields.map(([key, label, placeholder]) => (
      <label key={key} class={key}>
        {label}
        <input
          value={props.filter[key]}
          placeholder={placeholder}
          spellcheck={false}
          autocapitalize="off"
          onInput={(event) => props.onChange({ ...props.filter, [key]: event.currentTarget.value })}
        />
      </label>
    ))}
    <button type="button" disabled={toQuery(props.filter) === ""} onClick={() => props.onChange(noFilter)}>
      Clear
    </button>
  </form>
)
