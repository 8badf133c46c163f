import type { Status } from "@effect-inflight/core"
import * as Data from "effect/Data"

/** The service answered, with a fault or with a status outside 2xx. */
export class RemoteError extends Data.TaggedError("RemoteError")<{ readonly status: Status }> {
  /** The status's code and description, quoted because they are the other side's text. */
  override get message(): string {
    return `The service answered ${JSON.stringify(this.status.code)}: ${JSON.stringify(this.status.description)}`
  }
}
