import { Effect, type Scope } from "effect"
import { createServer } from "node:http"
import { listen } from "../listen.js"

const paths = ["/fast", "/broken", "/silent", "/slow/report", "/slow/export", "/slow/search"]

/** Starts a server with a route for each way in which a call can go, and gives their URLs. */
export const localUrls: Effect.Effect<Array<string>, never, Scope.Scope> = Effect.suspend(() =>
  listen(
    createServer(({ url = "" }, response) => {
      if (url === "/fast") response.end("hello")
      if (url === "/broken") response.writeHead(500).end("out of order")
      if (url.startsWith("/slow")) {
        const trickle = setInterval(() => response.write("."), 100)
        response.on("close", () => clearInterval(trickle))
      }
    })
  )
).pipe(Effect.map((base) => paths.map((path) => base + path)))
