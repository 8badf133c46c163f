import type { RecentCall } from "../Service.js"
import type { Call, Verdict } from "./call.js"

const CAPACITY = 100

/** The last timeouts and cancellations, in a ring. It keeps no request, details or fiber alive. */
export class Recent {
  private readonly ring: Array<RecentCall> = []
  private next = 0

  note(call: Call, verdict: Verdict): void {
    if (verdict._tag === "Success" || verdict._tag === "Failure") return
    const transaction = { ...call.snapshot(call.settledAt), request: undefined }
    this.ring[this.next] = { _tag: verdict._tag, reason: verdict.reason, transaction } as RecentCall
    this.next = (this.next + 1) % CAPACITY
  }

  list(): ReadonlyArray<RecentCall> {
    return [...this.ring.slice(this.next), ...this.ring.slice(0, this.next)]
  }
}
