import * as Tracer from "effect/Tracer"
import type { OpenSpan } from "../../model/Transaction.js"

const observers = new WeakMap<Tracer.Tracer, OpenSpans>()

/** A span is shown in this many of the calls around its own, and in the outermost. All of them would take quadratic time. */
const NEAREST = 100

const isOpen = (span: Tracer.Span): boolean => span.status._tag === "Started"

// No other attribute is taken: they hold secrets, as `url.full` holds the query.
const describe = ({ attributes, name }: Tracer.Span): OpenSpan => {
  const statement = attributes.get("db.query.text") ?? attributes.get("db.statement")
  return typeof statement === "string" ? { name, statement } : { name }
}

/**
 * The spans that one call's work has open, in its children too. It wraps the tracer for that call, because the fibers'
 * current spans miss SQL statements and all that runs concurrently, and an inner tracing layer would replace a layer.
 */
export class OpenSpans {
  readonly tracer: Tracer.Tracer
  private readonly base: Tracer.Tracer
  private outer: OpenSpans | undefined
  private outermost: OpenSpans | undefined
  private spans: Array<Tracer.Span> = []
  private pruneAt = 16

  constructor(callers: Tracer.Tracer, isChild: boolean) {
    const enclosing = observers.get(callers)
    const base = (this.base = enclosing?.base ?? callers)
    this.outer = isChild ? enclosing : undefined
    this.outermost = this.outer?.outermost ?? this.outer
    this.tracer = Tracer.make({
      context: base.context?.bind(base),
      span: (...args) => {
        const span = base.span(...args)
        this.note(span)
        let outer = this.outer
        for (let depth = 0; outer !== undefined && depth < NEAREST; depth++, outer = outer.outer) outer.note(span)
        if (outer !== undefined) this.outermost?.note(span)
        return span
      }
    })
    observers.set(this.tracer, this)
  }

  /** In the order in which they began, so the innermost is last. */
  list(): ReadonlyArray<OpenSpan> {
    return this.spans.filter(isOpen).map(describe)
  }

  /** Fibers that outlive the call keep its tracer, and must not keep the calls around it. */
  close(): void {
    this.outer = this.outermost = undefined
    this.spans = []
  }

  private note(span: Tracer.Span): void {
    if (this.spans.push(span) < this.pruneAt) return
    this.spans = this.spans.filter(isOpen)
    this.pruneAt = 2 * this.spans.length + 16
  }
}
