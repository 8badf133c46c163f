import { Middleware } from "../wire/middleware.js"
import type { Track } from "./handlers.js"

export const toMiddleware = (track: Track): Middleware["Type"] =>
  Middleware.of(({ next, ...request }) => track(next, request))
