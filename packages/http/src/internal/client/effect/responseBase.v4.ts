import * as HttpClientResponse from "effect/http/HttpClientResponse"
import * as HttpIncomingMessage from "effect/http/HttpIncomingMessage"
import * as Inspectable from "effect/Inspectable"
import * as Option from "effect/Option"
import { type Pipeable, pipeArguments } from "effect/Pipeable"

export type { Json } from "effect/Schema"

/** The part of a response that is particular to Effect 4. */
export abstract class ResponseBase extends Inspectable.Class {
  readonly [HttpClientResponse.TypeId]: typeof HttpClientResponse.TypeId = HttpClientResponse.TypeId
  readonly [HttpIncomingMessage.TypeId]: typeof HttpIncomingMessage.TypeId = HttpIncomingMessage.TypeId
  abstract readonly head: HttpClientResponse.HttpClientResponse
  abstract readonly remoteAddress: Option.Option<string>
  abstract readonly isRead: boolean

  readonly pipe = function (this: ResponseBase, ...steps: Array<unknown>): unknown {
    return pipeArguments(this, steps as unknown as IArguments)
  } as Pipeable["pipe"]

  get url(): string {
    return this.head.url
  }

  get upgrade(): HttpClientResponse.HttpClientResponse["upgrade"] {
    return this.head.upgrade
  }

  /** `HttpClientResponse.toWeb` looks for this key, which Effect does not export. */
  ["~effect/http/HttpClientResponse/WebSource"](): Response | undefined {
    return this.isRead ? undefined : Option.getOrUndefined(HttpClientResponse.toWeb(this.head))
  }

  toJSON(): unknown {
    return this.head.toJSON()
  }
}
