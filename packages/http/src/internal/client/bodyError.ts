import type { HttpClientResponse } from "@effect/platform/HttpClientResponse"
import { publicRequest } from "../description.js"
import { type BodyError, toError } from "./effect/errors.js"

/** The message of the platform's error quotes its request's URL, so ours get a request that holds no secrets. */
export const bodyError = (response: HttpClientResponse, description?: string, cause?: unknown): BodyError =>
  toError({ reason: "Decode", request: publicRequest(response.request), response, description, cause }) as BodyError
