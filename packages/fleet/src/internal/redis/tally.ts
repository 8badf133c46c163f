import type { Answers } from "../../Answers.js"
import type { Reply } from "../reply.js"

/** Who has answered one question, and who has yet to. */
export class Tally<A> {
  /** How many members heard the question. That is more than the roster names when one is draining, or was evicted. */
  listeners = Infinity
  private readonly silent: Set<string>
  /** `undefined` is from a member that is too old for the question. */
  private readonly replies = new Map<string, Reply<A> | undefined>()

  constructor(expected: Iterable<string>) {
    this.silent = new Set(expected)
  }

  get isComplete(): boolean {
    return this.silent.size === 0 && this.replies.size >= this.listeners
  }

  expect(instance: string): void {
    if (!this.replies.has(instance)) this.silent.add(instance)
  }

  record(instance: string, reply: Reply<A> | undefined): void {
    this.silent.delete(instance)
    this.replies.set(instance, reply)
  }

  toAnswers(rosterInDoubt: boolean): Answers<A> {
    const replies = [...this.replies].sort(([a], [b]) => (a < b ? -1 : 1))
    const outdated = replies.filter(([, reply]) => reply === undefined).map(([instance]) => instance)
    const incomplete = rosterInDoubt || this.replies.size + this.silent.size < this.listeners
    return {
      answers: replies.flatMap(([instance, reply]) => (reply === undefined ? [] : [{ instance, ...reply }])),
      unreachable: [...this.silent].sort(),
      ...(outdated.length > 0 && { outdated }),
      ...(incomplete && { incomplete })
    }
  }
}
