import type { Headers } from "@effect/platform/Headers"
import * as RpcClient from "@effect/rpc/RpcClient"
import type { Effect } from "effect/Effect"
import * as FiberRef from "effect/FiberRef"

/** What `RpcClient.withHeaders` has set around a request. */
export const headersAround: Effect<Headers> = FiberRef.get(RpcClient.currentHeaders)
