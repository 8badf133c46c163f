/**
 * How our server tells a client, without a body to read, that the handler never ran.
 */

export const notStarted = { "inflight-started": "false" } as const

export const isRefusal = (status: number, headers: Readonly<Record<string, string | undefined>>): boolean =>
  status === 503 && headers["inflight-started"] === "false"
