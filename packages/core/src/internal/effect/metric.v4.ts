import * as Metric from "effect/Metric"
import type { Environment } from "./environment.js"

/** Records a value in the registry of the environment, with its attributes. */
export type Instrument = (value: number, environment: Environment) => void

type Tags = Readonly<Record<string, string>>

export const gauge = (name: string, description: string): Instrument => {
  const metric = Metric.gauge(name, { description })
  return (change, environment) => metric.modifyUnsafe(change, environment)
}

export const counter = (name: string, description: string, attributes: Tags): Instrument => {
  const metric = Metric.counter(name, { description, incremental: true, attributes })
  return (value, environment) => metric.updateUnsafe(value, environment)
}

export const histogram = (name: string, description: string, attributes: Tags, bounds: Array<number>): Instrument => {
  const boundaries = Metric.boundariesFromIterable(bounds)
  const metric = Metric.histogram(name, { description, boundaries, attributes })
  return (value, environment) => metric.updateUnsafe(value, environment)
}
