/** Answers the peer's requests: each at most once, and only on the connection that it came on. */
import type { ConnectionStatus } from "../../ConnectionStatus.js"
import type { Protocol } from "../../Protocol.js"
import type { Outbox } from "../connection/outbox.js"
import { MiB } from "../weight.js"
import { HandledRequest, type Handlers } from "./handlers.js"

const MAX_RUNNING = 1000
/** Of the requests that run, and of their answers that wait to be written. */
const MAX_WEIGHT = 32 * MiB
const MAX_UNREAD_REFUSALS = 8 * MiB

type Incoming = Extract<Protocol.Incoming, { readonly _tag: "Request" }>

export class Responder {
  private readonly unanswered = new Map<unknown, HandledRequest>()

  constructor(
    private readonly handlers: Handlers,
    private readonly outbox: Outbox,
    private readonly protocol: Protocol
  ) {}

  /** Whether the peer goes on asking while it leaves our refusals unread. */
  get isIgnored(): boolean {
    return this.outbox.backlog.refused > MAX_UNREAD_REFUSALS
  }

  receive(incoming: Incoming, weight: number, warn: (warning: string) => void): void {
    const { batch } = incoming
    const { load } = this.handlers
    const room = load.weight + this.outbox.backlog.handled > MAX_WEIGHT ? 0 : MAX_RUNNING - load.count
    const admitted: Array<HandledRequest> = []
    const refusals: Array<string | undefined> = []

    for (const { answer, id, method, params } of batch?.requests ?? [incoming]) {
      if (this.unanswered.has(id)) {
        // The peer would take any answer to it for the first one's.
        warn("A request was dropped: it has the id of another that is not yet answered")
      } else if (id === undefined || method === undefined || !this.handlers.has(method)) {
        refusals.push(answer)
      } else if (admitted.length >= room) {
        warn(
          `A request was refused: handlers take at most ${MAX_RUNNING} requests, and ${MAX_WEIGHT / MiB} MiB, at once`
        )
        refusals.push(this.protocol.answer?.(id, { _tag: "Stopped", reason: "Overloaded" }))
      } else {
        const cancelled = this.protocol.answer?.(id, { _tag: "Stopped", reason: "Cancelled" })
        const request = new HandledRequest(id, method, params, cancelled)
        this.unanswered.set(id, request)
        admitted.push(request)
      }
    }

    const respond = (): void => {
      for (const { id } of admitted) this.unanswered.delete(id)
      const answers = [...refusals, ...admitted.map(({ answer }) => answer)].filter((answer) => answer !== undefined)
      if (answers[0] === undefined) return
      this.outbox.answer(batch?.join(answers) ?? answers[0], admitted.length > 0 ? "handled" : "refused")
    }
    if (admitted.length > 0) this.handlers.start(admitted, weight, respond)
    else respond()
  }

  /** The peer no longer wants its request with this id. */
  withdraw(id: unknown): void {
    this.unanswered.get(id)?.withdrawal.abort("The peer cancelled its request")
  }

  /** Gives the calls that are to be cancelled. One whose work has not begun cancels itself. */
  lose(status: ConnectionStatus): ReadonlyArray<number> {
    const requests = [...this.unanswered.values()]
    for (const request of requests) request.lost = status
    return requests.flatMap(({ transactionId }) => transactionId ?? [])
  }
}
