/**
 * Makes the platform's client errors, and takes them apart.
 */
import * as Errors from "effect/http/HttpClientError"
import type { Fault } from "../fault.js"

export type { HttpClientError as BodyError } from "effect/http/HttpClientError"

export const toError = ({ description, ...fault }: Fault): Errors.HttpClientError => {
  const fields = { request: fault.request, cause: fault.cause, ...(description !== undefined && { description }) }
  return new Errors.HttpClientError({
    reason:
      "response" in fault
        ? new Errors[`${fault.reason}Error`]({ ...fields, response: fault.response })
        : new Errors[`${fault.reason}Error`](fields)
  })
}

export const faultOf = ({ reason, response }: Errors.HttpClientError): Fault => {
  const { _tag, cause, description, request } = reason
  return { reason: _tag.slice(0, -"Error".length), request, cause, description, ...(response && { response }) } as Fault
}
