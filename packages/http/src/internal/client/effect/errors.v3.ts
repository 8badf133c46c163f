/**
 * Makes the platform's client errors, and takes them apart.
 */
import { type HttpClientError, RequestError, ResponseError } from "@effect/platform/HttpClientError"
import type { Fault } from "../fault.js"

export type { ResponseError as BodyError } from "@effect/platform/HttpClientError"

export const toError = ({ description, ...fault }: Fault): HttpClientError => {
  const text = description === undefined ? {} : { description }
  return "response" in fault ? new ResponseError({ ...fault, ...text }) : new RequestError({ ...fault, ...text })
}

export const faultOf = (error: HttpClientError): Fault => {
  const { cause, description, request } = error
  return error._tag === "RequestError"
    ? { reason: error.reason, request, cause, description }
    : { reason: error.reason, request, response: error.response, cause, description }
}
