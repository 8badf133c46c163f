// One route for every kind of response that the platform has, and a request for each.
import { HttpApp, HttpBody, HttpRouter, HttpServerRequest, HttpServerResponse as Response } from "@effect/platform"
import { Effect, Schema, Stream } from "effect"
import { createReadStream, readFileSync } from "node:fs"
import { join } from "node:path"
import { Readable } from "node:stream"
import { major } from "../../../support/major.js"

const incoming = (use) => Effect.flatMap(HttpServerRequest.HttpServerRequest, use)
const text = (value) => Response.text(String(value))
const chunks = (...parts) =>
  Stream.encodeText(Stream.concat(Stream.make(parts[0]), Stream.fromIterable(parts.slice(1))))

const form = () => {
  const data = new FormData()
  data.append("note", "hello")
  data.append("photo", new Blob(["x".repeat(100_000)]), "photo.png")
  return data
}

const echo = incoming((request) =>
  Effect.gen(function* () {
    const socket = yield* request.upgrade
    const writer = yield* socket.writer
    if (major === 3) yield* Effect.ignore(socket.runRaw(writer))
    else {
      const { pull } = yield* socket.reader
      yield* Effect.ignore(Effect.forever(Effect.flatMap(pull, writer.writeAll)))
    }
    return Response.empty()
  })
)

/** `folder` holds page.html, app.js, empty.txt and large.bin. */
export const everyRoute = (folder: string) => {
  const file = (name, options?) => Response.file(join(folder, name), options)
  const made = (make) => ({ handler: Effect.sync(make) })
  const post = (use, body) => ({ method: "POST", handler: incoming(use), body })
  const kinds = {
    text: made(() => Response.text("héllo", { status: 201, headers: { "x-own": "1" } })),
    json: { handler: Response.json({ a: [1] }) },
    html: made(() => Response.html("<p>hi</p>")),
    bytes: made(() => Response.uint8Array(new Uint8Array([0, 255]))),
    empty: made(() => Response.empty()),
    notModified: made(() => Response.empty({ status: 304, headers: { etag: '"a"' } })),
    redirect: made(() => Response.redirect("/text", { status: 307 })),
    urlParams: made(() => Response.urlParams({ a: "b c" })),
    formData: made(() => Response.formData(form())),
    cookies: {
      handler: Response.setCookies(text("in"), [
        ["a", "1", { httpOnly: true }],
        ["b", "2"]
      ])
    },
    lateHeader: {
      handler: Effect.as(
        HttpApp.appendPreResponseHandler((_, response) => Effect.succeed(Response.setHeader(response, "x-late", "1"))),
        text("ok")
      )
    },
    page: { handler: file("page.html") },
    script: { handler: file("app.js", { headers: { "cache-control": "max-age=60" } }) },
    emptyFile: { handler: file("empty.txt") },
    largeFile: { handler: file("large.bin") },
    range: { handler: file("large.bin", { offset: 10, bytesToRead: 20, status: 206 }) },
    missingFile: { handler: file("missing.txt") },
    headOfFile: { handler: file("page.html"), send: "HEAD" },
    webFile: {
      handler: Response.fileWeb(new File([readFileSync(join(folder, "app.js"))], "app.js", { lastModified: 0 }))
    },
    rawText: made(() => Response.raw("raw")),
    rawStream: made(() => Response.raw(Readable.from(["a", "b"]))),
    rawTyped: made(() => Response.raw(createReadStream(join(folder, "app.js")), { contentType: "text/x-own" })),
    stream: made(() => Response.stream(chunks("a", "b", "c"))),
    emptyStream: made(() => Response.stream(Stream.empty)),
    sizedStream: made(() => Response.stream(chunks("a", "b"), { contentLength: 2 })),
    retypedStream: made(() =>
      Response.setHeaders(Response.setBody(text(""), HttpBody.stream(chunks("a"))), {
        "content-type": "text/csv",
        "content-length": "1"
      })
    ),
    headOfStream: { ...made(() => Response.stream(chunks("a"))), send: "HEAD" },
    sse: made(() => Response.stream(chunks("data: 1\n\n", "data: 2\n\n"), { contentType: "text/event-stream" })),
    params: {
      path: "/users/:name",
      url: "/users/alice?x=1",
      handler: Effect.map(HttpRouter.params, ({ name }) => text(name))
    },
    postJson: post(
      (request) => Effect.flatMap(request.json, Response.json),
      () => '{"a":1}'
    ),
    badJson: post(
      (request) => Effect.flatMap(request.json, Response.json),
      () => "{"
    ),
    unreadBody: post(
      () => Effect.succeed(text("ignored")),
      () => "unread"
    ),
    echoedBody: post(
      (request) => Effect.succeed(Response.stream(request.stream)),
      () => "y".repeat(10_000)
    ),
    multipart: post(
      (request) => Effect.map(request.multipart, ({ note, photo }) => text([note, readFileSync(photo[0].path).length])),
      form
    ),
    logsAndSpans: { handler: Effect.as(Effect.withSpan(Effect.logWarning("careful"), "inner"), text("ok")) },
    serverError: {
      handler: Effect.as(
        HttpApp.appendPreResponseHandler((_, response) => Effect.succeed(Response.setHeader(response, "x-late", "1"))),
        Response.text("sorry", { status: 500 })
      )
    },
    streamedServerError: made(() => Response.stream(chunks("so", "rry"), { status: 502 })),
    failure: { handler: Effect.fail(new Error("own failure")) },
    failureAsResponse: { handler: Effect.fail(Response.text("no", { status: 403 })) },
    invalid: { handler: Schema[major === 3 ? "decodeUnknown" : "decodeUnknownEffect"](Schema.Number)("x") },
    defect: { handler: Effect.die(new Error("own defect")) },
    thrown: made(() => JSON.parse("{")),
    interrupted: { handler: Effect.interrupt },
    ownTimeout: { handler: Effect.timeout(Effect.never, 1) },
    notFound: { url: "/nowhere", handler: Effect.never },
    webSocket: { handler: echo, send: "WebSocket" }
  }
  return Object.entries(kinds).map(([kind, route]) => ({ kind, path: `/${kind}`, ...route }))
}
