import * as HttpServerResponse from "@effect/platform/HttpServerResponse"
import { createHash } from "node:crypto"
import { script, style } from "./page.generated.js"

type Response = HttpServerResponse.HttpServerResponse

const NOTHING = "default-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

const hash = (source: string): string => `'sha256-${createHash("sha256").update(source).digest("base64")}'`

/** The page is one document with no data in it. It may run its own script and ask its own origin, and nothing else. */
export const makePage = (): Response =>
  HttpServerResponse.text(
    `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>In flight</title>
<link rel="icon" href="data:,">
<style>${style}</style>
<body>
<noscript>This page needs JavaScript.</noscript>
<script type="module">${script}</script>
`,
    {
      contentType: "text/html; charset=utf-8",
      headers: {
        "content-security-policy":
          `${NOTHING}; script-src ${hash(script)}; style-src ${hash(style)}; ` +
          "connect-src 'self'; img-src data:; require-trusted-types-for 'script'"
      }
    }
  )

/** Adds the headers that every answer has. */
export const protect = (response: Response): Response =>
  HttpServerResponse.setHeaders(response, {
    "cache-control": "no-store",
    "content-security-policy": response.headers["content-security-policy"] ?? NOTHING,
    "referrer-policy": "no-referrer",
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY"
  })
