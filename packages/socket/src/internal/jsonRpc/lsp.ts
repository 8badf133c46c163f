import type { Protocol } from "../../Protocol.js"
import { fields } from "./fields.js"
import { plain } from "./plain.js"
import { read } from "./read.js"
import { answer, notification, withToken } from "./write.js"

const REQUEST_CANCELLED = -32800
const REQUEST_FAILED = -32803

const cancel = { method: "$/cancelRequest", field: "id" }

export const lsp: Protocol = {
  ...plain,
  request: withToken({
    // A method that takes no params, such as `shutdown`, must be given none.
    into: (params, { wantsProgress }) => (wantsProgress ? fields(params) : undefined),
    get: (params) => params.workDoneToken,
    set: (params, workDoneToken) => ({ ...params, workDoneToken })
  }),
  read: read({ progress: { method: "$/progress", field: "token" }, cancel }),
  // Nothing may follow `initialize` until it has been answered.
  cancel: (id, method) => (method === "initialize" ? undefined : notification(cancel.method, { id })),
  // A request that was cancelled is still answered.
  answer: (id, ending) =>
    answer(id, ending, ending._tag === "Stopped" && ending.reason === "Withdrawn" ? REQUEST_CANCELLED : REQUEST_FAILED)
}
