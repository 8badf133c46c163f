// The modules of Effect 4 that took in @effect/platform, with the names of Effect 3 added, for the tests.
import * as Http from "effect/http"

export * from "effect/http"
export * from "effect/http-api"
export * from "effect/socket"

export const HttpApp = Http.HttpEffect

export const HttpLayerRouter = Http.HttpRouter

export const HttpServerResponse = { ...Http.HttpServerResponse, unsafeJson: Http.HttpServerResponse.jsonUnsafe }
