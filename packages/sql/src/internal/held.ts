/**
 * A connection that a transaction or `reserve` holds, and that several fibers may therefore use at once.
 */
import { reference } from "@effect-inflight/core/adapter"
import type { Connection } from "@effect/sql/SqlConnection"
import * as Effect from "effect/Effect"
import type { Session } from "./drivers/session.js"
import { type Latch, latch } from "./effect/portable.js"
import { Level } from "./level.js"

export interface Turn {
  readonly wait: Effect.Effect<void>
  /** Ends the turn, or gives up the place in the line. A second time it does nothing. */
  readonly leave: Effect.Effect<void>
}

const freeTurn: Turn = { wait: Effect.void, leave: Effect.void }

export class Held {
  /** Its transaction takes no more statements. */
  ended = false
  /** Opens once the driver has committed or rolled back. */
  readonly released: Latch = latch()
  /** We closed it, for fear of a late cancel. */
  closed = false
  /** The outermost level that we began on it. */
  root: Level | undefined
  private open: ReadonlyArray<Level> = []
  /** A semaphore would let a newcomer pass, and so put a commit before a waiting statement. */
  private readonly line = new Set<Latch>()

  constructor(
    readonly connection: Connection,
    readonly session: Session | undefined
  ) {}

  /** The level that a statement would run in now. */
  get level(): Level | undefined {
    return this.open.at(-1)
  }

  enter(): Level {
    const level = new Level(this.level)
    this.open = [...this.open, level]
    this.root = level.root
    return level
  }

  exit(level: Level): void {
    if (level !== this.level) level.tangle()
    this.open = this.open.filter((other) => other !== level)
  }

  /** Where we can stop queries only one at a time is with the driver, so that a cancel can hit no other. */
  takeTurn(): Turn {
    if (this.session === undefined) return freeTurn
    const mine = latch(this.line.size === 0)
    this.line.add(mine)
    return {
      wait: mine.await,
      leave: Effect.suspend(() => {
        this.line.delete(mine)
        const [first] = this.line
        return first === undefined ? Effect.void : Effect.asVoid(first.open)
      })
    }
  }

  /** Waits for the statements that are in line, and for their cancels. It must not be interrupted. */
  get awaitStatements(): Effect.Effect<void> {
    return Effect.suspend(() => {
      const turn = this.takeTurn()
      return Effect.andThen(turn.wait, turn.leave)
    })
  }
}

/** By the connection as its users know it, whichever tracked client they use. */
export const holds: WeakMap<Connection, Held> = new WeakMap()

/** The transaction that a fiber is in, or was forked in. SQLite uses one connection for them all. */
export const Enclosing = reference<Held | undefined>("@effect-inflight/sql/Enclosing", undefined)
