// Bun and Deno serve a module's default export.
import { TransactionService } from "@effect-inflight/core"
import * as Layer from "effect/Layer"
import { routes } from "./program.js"
import * as Router from "./router.js"

const { handler } = Router.toWebHandler(Layer.provideMerge(routes, TransactionService.layer()), { disableLogger: true })

export default { hostname: "127.0.0.1", fetch: (request: Request): Promise<Response> => handler(request) }
