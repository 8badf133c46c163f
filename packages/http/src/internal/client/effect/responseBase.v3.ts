import * as HttpClientResponse from "@effect/platform/HttpClientResponse"
import * as HttpIncomingMessage from "@effect/platform/HttpIncomingMessage"
import * as Inspectable from "effect/Inspectable"
import type { Option } from "effect/Option"

export type Json = unknown

/** The part of a response that is particular to Effect 3. */
export abstract class ResponseBase extends Inspectable.Class {
  readonly [HttpClientResponse.TypeId]: HttpClientResponse.TypeId = HttpClientResponse.TypeId
  readonly [HttpIncomingMessage.TypeId]: HttpIncomingMessage.TypeId = HttpIncomingMessage.TypeId
  abstract readonly head: HttpClientResponse.HttpClientResponse
  abstract readonly remoteAddress: Option<string>
  abstract readonly isRead: boolean

  toJSON(this: ResponseBase & HttpClientResponse.HttpClientResponse): unknown {
    const head = { _id: "@effect/platform/HttpClientResponse", request: this.request.toJSON(), status: this.status }
    // `inspect` reads the body, and logging a response must not use that up.
    return this.isRead
      ? HttpIncomingMessage.inspect(this, head)
      : { ...head, headers: Inspectable.redact(this.headers), remoteAddress: this.remoteAddress.toJSON() }
  }
}
