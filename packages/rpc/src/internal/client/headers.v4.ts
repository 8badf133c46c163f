import type { Effect } from "effect/Effect"
import type { Headers } from "effect/http/Headers"
import * as RpcClient from "effect/rpc/RpcClient"

/** What `RpcClient.withHeaders` has set around a request. */
export const headersAround: Effect<Headers> = RpcClient.CurrentHeaders
