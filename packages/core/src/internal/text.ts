/** Why a text could not be read. */
export class Refusal {
  constructor(readonly why: string) {}
}

export type Reader<A> = (text: string) => A | Refusal

/** Escapes what could forge a log line, drive a terminal or reverse the text around it. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (char) =>
    char < " " ? JSON.stringify(char).slice(1, -1) : `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`
  )

export const quote = (text: string): string => printable(JSON.stringify(text))

/** Drops the spaces and quotes that a shell or an env file leaves around a value. */
export const unwrap = (text: string): string => {
  const first = text.search(/[^\s"'“”‘’]/)
  if (first === -1) return ""
  let end = text.length
  while (/[\s"'“”‘’]/.test(text.charAt(end - 1))) end--
  return text.slice(first, end)
}

/** At most `length` units, of which the last is `…` if any were lost. It never splits a surrogate pair. */
export const shorten = (text: string, length: number): string =>
  // The pieces are joined anew, because a slice would keep the whole text in memory.
  text.length <= length
    ? text
    : [...text.slice(0, Math.max(length - 1, 0)).replace(/[\ud800-\udbff]$/, ""), "…"].join("")
