import { Effect } from "effect"
import { connect } from "node:net"
import { type Duplex, PassThrough, type Readable, type Writable } from "node:stream"
import { host, listen } from "./transports.js"

/** Carries bytes between a client and a server, as a network does, until the test breaks it. Later links are sound. */
export class Relay {
  private pipes: Array<[Readable, Writable]> = []
  private readonly streams: Array<Readable | Writable> = []
  links = 0

  /** Closes both ends without a goodbye, and loses what is on its way. */
  cut() {
    this.pipes = []
    for (const stream of this.streams.splice(0)) stream.destroy()
  }

  /** Carries nothing more, not even a close, and tells neither end. */
  freeze() {
    for (const [from, to] of this.pipes) from.unpipe(to).pause()
  }

  thaw() {
    for (const [from, to] of this.pipes) from.pipe(to)
  }

  /** Listens in front of a port, and gives its own. */
  before(port: number) {
    const join = (client: Duplex) => {
      const server = connect({ host, port, allowHalfOpen: true, noDelay: true })
      this.carry([client, server], [server, client])
    }
    return Effect.tap(listen(join, true), () => Effect.addFinalizer(() => Effect.sync(() => this.cut())))
  }

  /** Stands in front of a child's stdio, and gives the streams to use in its place. */
  around(child: { stdin: Writable; stdout: Readable }) {
    const [stdin, stdout] = [new PassThrough(), new PassThrough()]
    this.carry([stdin, child.stdin], [child.stdout, stdout])
    return { stdin, stdout }
  }

  private carry(...pipes: Array<[Readable, Writable]>) {
    this.links++
    this.pipes = pipes
    for (const stream of pipes.flat()) this.streams.push(stream.on("error", () => {}))
    this.thaw()
  }
}
