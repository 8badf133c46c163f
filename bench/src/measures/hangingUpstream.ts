import { Effect } from "effect"
import { hangingUpstream as stage } from "../../../examples/src/incidents/hangingUpstream.js"
import type { Measure } from "../measure.js"

const LIMITED = "a limit of 20 for each upstream"

/** A round lasts as long as the timeout, so it sees every slot given up and taken again. */
const [TIMEOUT, REQUESTS] = ["10 seconds", 100] as const

export const hangingUpstream: Measure = {
  title: "Requests to an unrelated route that succeed while an upstream hangs",
  unit: "%",
  contenders: [LIMITED, "a timeout and maxInFlight alone"],
  baseline: LIMITED,
  rounds: 5,
  prepare: (contender) =>
    Effect.map(stage({ limited: contender === LIMITED, timeout: TIMEOUT }), ({ products }) =>
      Effect.map(products(REQUESTS), ({ answered, lost }) => (100 * answered) / (answered + lost))
    )
}
