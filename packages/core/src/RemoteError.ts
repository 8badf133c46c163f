import * as Data from "effect/Data"
import type { Status } from "./Status.js"

/** The other side answered, with a fault or with an HTTP status outside 2xx. */
export class RemoteError extends Data.TaggedError("RemoteError")<{ readonly status: Status }> {
  /** The status's code and description, quoted because they are the other side's text. */
  override get message(): string {
    return `The service answered ${JSON.stringify(this.status.code)}: ${JSON.stringify(this.status.description)}`
  }
}
