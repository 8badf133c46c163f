import web from "./web.js"

interface ExecutionContext {
  readonly waitUntil: (promise: Promise<unknown>) => void
}

export default {
  fetch(request: Request, _env: unknown, context: ExecutionContext): Promise<Response> {
    const response = web.fetch(request)
    // When a client leaves, workerd drops the timers and I/O of its request, so that its clean-up would never end.
    context.waitUntil(response)
    return response
  }
}
