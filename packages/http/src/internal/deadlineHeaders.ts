import * as Duration from "effect/Duration"

const grpcUnits: Record<string, number> = { H: 3_600_000, M: 60_000, S: 1000, m: 1, u: 1e-3, n: 1e-6 }

interface Grammar {
  readonly name: string
  readonly pattern: RegExp
  readonly expected: string
  readonly millis: (value: string) => number
}

const grammars: ReadonlyArray<Grammar> = [
  { name: "connect-timeout-ms", pattern: /^\d{1,10}$/, expected: "1 to 10 digits", millis: Number },
  {
    name: "grpc-timeout",
    pattern: /^\d{1,8}[HMSmun]$/,
    expected: "1 to 8 digits and one of the units H, M, S, m, u and n",
    millis: (value) => Number(value.slice(0, -1)) * (grpcUnits[value.slice(-1)] as number)
  },
  {
    name: "x-envoy-expected-rq-timeout-ms",
    pattern: /^\d+$/,
    expected: "digits",
    // Envoy alone writes "no limit" as zero.
    millis: (value) => Number(value) || Infinity
  }
]

export interface Malformed {
  readonly header: string
  readonly message: string
}

/** The shortest time, in milliseconds, that a request's deadline headers allow. */
export const read = (headers: Readonly<Record<string, string | undefined>>): number | Malformed => {
  let shortest = Infinity
  for (const { expected, millis, name, pattern } of grammars) {
    const value = headers[name]
    if (value === undefined) continue
    if (!pattern.test(value)) return { header: name, message: `The header ${name} must be ${expected}` }
    shortest = Math.min(shortest, millis(value))
  }
  return shortest
}

/** connect-es and grpc-js take any longer time for one that has already run out. */
const LONGEST = 2 ** 31 - 1

/** The header that tells a server the time left; none without a deadline. */
export const write = (style: "connect" | "grpc" | false, remaining: Duration.Duration): Record<string, string> => {
  if (style === false || !Duration.isFinite(remaining)) return {}
  const millis = Math.max(1, Math.min(Math.floor(Duration.toMillis(remaining)), LONGEST))
  if (style === "connect") return { "connect-timeout-ms": String(millis) }
  return { "grpc-timeout": millis < 1e8 ? `${millis}m` : `${Math.floor(millis / 1000)}S` }
}
