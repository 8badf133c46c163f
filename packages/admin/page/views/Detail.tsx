import type { Answers, Summary } from "@effect-inflight/fleet"
import type { ComponentChildren, JSX } from "preact"
import { useLayoutEffect, useRef, useState } from "preact/hooks"
import { describeEnding } from "../model/endings.js"
import { noFilter } from "../model/filter.js"
import { cut, duration, nameOf, timeOfDay } from "../model/format.js"
import { describeAbsent, isPartial } from "../model/gaps.js"
import { OVERDUE, type Polled, usePoll } from "../model/poll.js"
import { asOf, type Located } from "../model/rows.js"
import { DialogExit } from "./Dialog.js"
import { LabelChips } from "./LabelChips.js"
import { Children, RelativeById } from "./Relatives.js"
import { useSession } from "./session.js"

const Fact = (props: { readonly name: string; readonly children: ComponentChildren }): JSX.Element => (
  <div>
    <dt>{props.name}</dt>
    <dd>{props.children}</dd>
  </div>
)

const describeState = (call: Summary): string => {
  const age = duration(call.elapsed)
  if (call.state === "stopping") return `Stopping after ${age}: it has its outcome, but its work has not ended`
  if (call.state !== "running") return `${describeEnding(call)}, after ${age}`
  return `Running for ${age}, with ${call.remaining === null ? "no deadline" : `${duration(call.remaining)} left`}`
}

/** What is known of a call that was in flight when it was last seen. */
type Standing = "live" | "ended" | "unknown"

const standingOf = ({ stale, value }: Polled<Answers<Summary | null>>, call: Summary): Standing => {
  if (stale) return "unknown"
  if (value === undefined) return Date.now() - asOf(call) < OVERDUE ? "live" : "unknown"
  return value.answers[0]?.value ? "live" : isPartial(value) ? "unknown" : "ended"
}

const describeStanding = (standing: Standing, call: Summary): string => {
  if (standing === "ended") return `Ended, after more than ${duration(call.elapsed)}`
  return standing === "live" ? describeState(call) : `As of ${timeOfDay(asOf(call))}: ${describeState(call)}`
}

const OpenSpans = ({ spans }: { readonly spans: Summary["openSpans"] }): JSX.Element => {
  if (spans === undefined) return <p class="muted">Unknown. An instance says so when its openSpans option is on.</p>
  if (spans.length === 0) return <p class="muted">No open span</p>
  return (
    <ol class="spans">
      {spans.map(({ name, statement }, index) => (
        <li key={index}>
          <bdi>{name}</bdi>
          {statement !== undefined && <pre>{statement}</pre>}
        </li>
      ))}
    </ol>
  )
}

const Trace = ({ traceId }: { readonly traceId: string }): JSX.Element => {
  const { list } = useSession()
  const text = useRef<HTMLElement>(null)
  const [label, setLabel] = useState("Copy")
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(traceId)
      setLabel("Copied")
    } catch {
      // A page that is served without TLS has no clipboard.
      if (text.current) getSelection()?.selectAllChildren(text.current)
      setLabel("Selected")
    }
  }
  return (
    <div class="inline">
      <code ref={text}>{traceId}</code>
      <button onClick={() => void copy()}>{label}</button>
      <button onClick={() => list({ ...noFilter, traceId })}>Show the trace</button>
    </div>
  )
}

/** All that is known of one call. It starts from what a list said, and keeps the last word once the call has ended. */
export const Detail = ({ located: { call: listed, instance } }: { readonly located: Located }): JSX.Element => {
  const { actions, client, list } = useSession()
  const polled = usePoll(() => client.transaction(instance, listed.id))
  const latest = polled.value?.answers[0]?.value
  const last = useRef(listed)
  const call = (last.current = latest ?? last.current)
  const inFlight = call.state === "running" || call.state === "stopping"
  const standing = inFlight ? standingOf(polled, call) : undefined
  // Release 0.1 cannot describe one call, but it can cancel one.
  const cancellable = call.state === "running" && (standing === "live" || (!polled.stale && polled.value?.outdated))
  const { operation, parentId, traceId, waitingOn } = call

  // The button that led here from a relative is gone, and with it the focus.
  const title = useRef<HTMLHeadingElement>(null)
  useLayoutEffect(() => title.current?.focus(), [])

  return (
    <>
      <div class="heading">
        <h2 id="detail-title" ref={title} tabIndex={-1} autofocus>
          <bdi>{nameOf(call, Infinity)}</bdi>
        </h2>
        <DialogExit>Close</DialogExit>
      </div>
      {polled.problem && <p class="problem">{cut(polled.problem.message)}</p>}
      {polled.value && isPartial(polled.value) && <p class="gaps">{describeAbsent(polled.value).join(" ")}</p>}
      <dl class="facts">
        <Fact name="State">{standing ? describeStanding(standing, call) : describeState(call)}</Fact>
        <Fact name={standing === "live" ? "Waiting on" : "Was waiting on"}>
          {waitingOn && <RelativeById instance={instance} id={waitingOn.id} name={nameOf(waitingOn)} />}
          {(!waitingOn || !!call.openSpans?.length) && <OpenSpans spans={call.openSpans} />}
        </Fact>
        {parentId !== undefined && (
          <Fact name="Parent">
            <RelativeById instance={instance} id={parentId} name={`#${parentId}`} />
          </Fact>
        )}
        <Fact name="Children">
          <Children instance={instance} id={call.id} />
        </Fact>
        {traceId && (
          <Fact name="Trace">
            <Trace traceId={traceId} />
          </Fact>
        )}
        {operation && (
          <Fact name="Operation">
            <bdi>{operation}</bdi>
          </Fact>
        )}
        {Object.keys(call.labels).length > 0 && (
          <Fact name="Labels">
            <div class="inline">
              <LabelChips call={call} />
            </div>
          </Fact>
        )}
        <Fact name="Started">
          {timeOfDay(Date.parse(call.startedAt))}, as #{call.id} on{" "}
          <button class="link" onClick={() => list({ ...noFilter, instance })}>
            <bdi>{instance}</bdi>
          </button>
        </Fact>
      </dl>
      {call.cut && <p class="muted">Some of this call's text was too long to send, and is cut.</p>}
      {actions && cancellable && (
        <div class="actions">
          <button class="danger" onClick={() => actions.cancel({ instance, call }, "ask first")}>
            Cancel this call
          </button>
        </div>
      )}
    </>
  )
}
