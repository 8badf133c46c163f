import * as Data from "effect/Data"

/**
 * How the call of a request ends when its handler answers with a status of 500 or more. It is seen only in the call's
 * outcome, as in `events` and `recent`: the client and the middleware around ours get the response itself.
 */
export class FailedResponse extends Data.TaggedError("FailedResponse")<{ readonly status: number }> {
  override get message(): string {
    return `The request was answered with status ${this.status}`
  }
}
