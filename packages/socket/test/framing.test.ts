import { describe, expect, it } from "@effect/vitest"
import fc from "fast-check"
import { contentLength } from "../src/internal/framing/contentLength.js"
import type { Frame, Framing } from "../src/internal/framing/framing.js"
import { lines } from "../src/internal/framing/lines.js"
import { message } from "../src/internal/framing/message.js"

/** Only the frames that are whole: where a chunk ends is chance. */
const parserOf = (framing: Framing, maxSize: number) => {
  const parse = framing.parser(maxSize)
  return (chunk: string | Uint8Array) => [...parse(chunk)].filter(({ _tag }) => _tag !== "Incomplete")
}

const framesOf = (framing: Framing, chunks: Array<string | Uint8Array>, maxSize = Infinity) => {
  const parse = parserOf(framing, maxSize)
  const frames: Array<Frame> = []
  for (const chunk of chunks) if (frames.at(-1)?._tag !== "TooLarge") frames.push(...parse(chunk))
  return frames
}

const split = (bytes: Uint8Array, cuts: Array<number>) => {
  const ends = [...cuts.map((cut) => cut % (bytes.length + 1)).sort((a, b) => a - b), bytes.length]
  return ends.map((end, index) => bytes.subarray(ends[index - 1] ?? 0, end))
}

const eachByte = (bytes: Uint8Array) => Array.from(bytes, (byte) => Uint8Array.of(byte))
const asMessage = (text: string) => ({ _tag: "Message", text })
const [malformed, tooLarge] = [{ _tag: "Malformed", problem: expect.any(String) }, { _tag: "TooLarge" }]

const cuts = fc.array(fc.nat(), { maxLength: 40, size: "max" })
const awkward = fc.constantFrom("é", "€", "😀", "\u2028", "\r", "\n", "\r\n\r\n", "Content-Length: 2\r\n\r\n")
const anyText = fc
  .array(fc.oneof(awkward, fc.string({ unit: "binary", maxLength: 4 })))
  .map((parts) => `{${parts.join("")}}`)
const oneLine = anyText.map((text) => text.replaceAll("\n", ""))
const noise = fc
  .array(fc.oneof(fc.uint8Array({ maxLength: 4 }), awkward))
  .map((parts) => Buffer.concat(parts.map((part) => Buffer.from(part))))

describe.each([
  ["lines", lines, oneLine],
  ["contentLength", contentLength, anyText]
])("%s", (_, framing, text) => {
  const wire = (texts: Array<string>) => Buffer.from(texts.map(framing.wrap).join(""))

  it("gives back what was wrapped, wherever the chunks are split", () =>
    fc.assert(
      fc.property(fc.array(text), cuts, (texts, cuts) => {
        expect(framesOf(framing, split(wire(texts), cuts))).toEqual(texts.map(asMessage))
      })
    ))

  it("gives each message at its last byte, when every character is split", () =>
    fc.assert(
      fc.property(text, (text) => {
        const frames = eachByte(wire([text])).map(parserOf(framing, Infinity))
        expect([frames.pop(), frames.flat()]).toEqual([[asMessage(text)], []])
      })
    ))

  it("reads any bytes in chunks as it reads them whole", () =>
    fc.assert(
      fc.property(noise, cuts, fc.integer({ min: 1, max: 60 }), (bytes, cuts, maxSize) => {
        expect(framesOf(framing, split(bytes, cuts), maxSize)).toEqual(framesOf(framing, [bytes], maxSize))
      }),
      { numRuns: 1000 }
    ))

  it("takes a message of exactly the limit, and keeps those before one that is a byte longer", () =>
    fc.assert(
      fc.property(text, cuts, (text, cuts) => {
        const chunks = split(wire([text, `${text} `, text]), cuts)
        expect(framesOf(framing, chunks, Buffer.byteLength(text))).toEqual([asMessage(text), tooLarge])
      })
    ))

  it("drops a message that is not UTF-8, and no other", () =>
    fc.assert(
      fc.property(text, text, cuts, (before, after, cuts) => {
        const broken = wire(["{#}"]).map((byte) => (byte === 35 ? 0xff : byte))
        const chunks = split(Buffer.concat([wire([before]), broken, wire([after])]), cuts)
        expect(framesOf(framing, chunks)).toEqual([
          asMessage(before),
          { ...malformed, text: "{\ufffd}" },
          asMessage(after)
        ])
      })
    ))

  it("does not depend on a chunk's memory after it has returned", () => {
    const parse = parserOf(framing, Infinity)
    const reused = new Uint8Array(1)
    expect([...wire(["{é}"])].flatMap((byte) => parse(reused.fill(byte)))).toEqual([asMessage("{é}")])
  })

  it("gives up on bytes that never end", () => {
    expect(framesOf(framing, Array(10).fill("x".repeat(1000)), 100)).toEqual([tooLarge])
  })
})

it("lines may end in CRLF, which does not count toward the limit, and blank ones are skipped", () =>
  fc.assert(
    fc.property(oneLine, cuts, (text, cuts) => {
      const chunks = split(Buffer.from(`\n${text}\r\n \r\n${text}\n`), cuts)
      expect(framesOf(lines, chunks, Buffer.byteLength(text))).toEqual([text, text].map(asMessage))
    })
  ))

it("lines refuses to send a line break", () => {
  expect(() => lines.wrap("a\nb")).toThrow("line break")
})

it("contentLength refuses a message at its header", () => {
  expect(framesOf(contentLength, ["Content-Length: 101\r\n\r\n"], 100)).toEqual([tooLarge])
})

it.each([
  ["other fields, in any case", "content-length:2\r\nContent-Type: application/json\r\n\r\n{}", []],
  ["a line break between messages", "\r\nContent-Length: 2\r\n\r\n{}", []],
  ["a stray line of output", "Server started\nContent-Length: 2\r\n\r\n{}", [malformed]],
  ["a bad length", "Content-Length: -1\r\n\r\n[]Content-Length: 2\r\n\r\n{}", [malformed, malformed]],
  ["a length that is too short", "Content-Length: 1\r\n\r\n[]Content-Length: 2\r\n\r\n{}", [asMessage("["), malformed]]
])("contentLength finds the message after %s", (_, wire, before) =>
  fc.assert(
    fc.property(cuts, (cuts) => {
      expect(framesOf(contentLength, split(Buffer.from(wire), cuts))).toEqual([...before, asMessage("{}")])
    })
  )
)

it("message counts the limit in bytes, for text and for binary messages", () =>
  fc.assert(
    fc.property(anyText, fc.boolean(), (text, binary) => {
      const [chunk, size] = [binary ? Buffer.from(text) : text, Buffer.byteLength(text)]
      expect(framesOf(message, [chunk], size)).toEqual([asMessage(text)])
      expect(framesOf(message, [chunk], size - 1)).toEqual([tooLarge])
    })
  ))
