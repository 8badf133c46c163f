import type { Protocol } from "../../Protocol.js"
import { read } from "./read.js"
import { answer, notification, request } from "./write.js"

export const plain: Protocol = {
  request: ({ id, method, params }) => ({ message: request(id, method, params) }),
  notification,
  read: read({}),
  // No server has this method, so it answers with a fault and does no work.
  ping: (id) => request(id, "$/ping"),
  answer
}
