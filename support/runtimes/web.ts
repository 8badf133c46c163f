// Bun and Deno serve a module's default export.
import { routes } from "./program.js"
import * as Router from "./router.js"

const { handler } = Router.toWebHandler(routes, { disableLogger: true })

export default { hostname: "127.0.0.1", fetch: (request: Request): Promise<Response> => handler(request) }
