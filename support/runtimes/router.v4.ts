export * from "effect/http/HttpRouter"
