import { availableParallelism } from "node:os"
import { BaseSequencer } from "vitest/node"
import projects from "./vitest.workspace.ts"

const isSlow = ({ moduleId }) => moduleId.includes(".slow.")

/** A slow file that starts last would run on with the other cores idle. */
class SlowFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).toSorted((a, b) => isSlow(b) - isSlow(a))
  }
}

export default {
  test: {
    projects,
    // On two cores vitest would run one file at a time, though many of them wait for a server or a browser.
    maxWorkers: Math.max(3, availableParallelism() - 1),
    sequence: { sequencer: SlowFirst }
  }
}
