import * as FiberRef from "effect/FiberRef"
import * as Metric from "effect/Metric"
import * as MetricBoundaries from "effect/MetricBoundaries"
import * as MetricLabel from "effect/MetricLabel"
import { type Environment, readMarker } from "./environment.js"

/** Records a value with the tags that `Effect.tagMetrics` gave the environment. */
export type Instrument = (value: number, environment: Environment) => void

type Tags = Readonly<Record<string, string>>

const tagged = (attributes: Tags = {}): ((environment: Environment) => ReadonlyArray<MetricLabel.MetricLabel>) => {
  // Effect caches a metric's state by the identity of its array of tags, so this is made once.
  const own = Object.entries(attributes).map(([key, value]) => MetricLabel.make(key, value))
  return (environment) => {
    const others = readMarker(environment, FiberRef.currentMetricLabels)
    return others.length === 0 ? own : [...own, ...others]
  }
}

export const gauge = (name: string, description: string): Instrument => {
  const [metric, tags] = [Metric.gauge(name, { description }), tagged()]
  return (change, environment) => metric.unsafeModify(change, tags(environment))
}

export const counter = (name: string, description: string, attributes: Tags): Instrument => {
  const [metric, tags] = [Metric.counter(name, { description, incremental: true }), tagged(attributes)]
  return (value, environment) => metric.unsafeUpdate(value, tags(environment))
}

export const histogram = (name: string, description: string, attributes: Tags, bounds: Array<number>): Instrument => {
  const [metric, tags] = [
    Metric.histogram(name, MetricBoundaries.fromIterable(bounds), description),
    tagged(attributes)
  ]
  return (value, environment) => metric.unsafeUpdate(value, tags(environment))
}
