/**
 * What a message takes on the heap once it has been parsed, roughly and in bytes. Its length alone does not say: in JSON
 * the three characters `{},` become an object of some sixty bytes.
 */
const PER_VALUE = 16
const PER_OBJECT = 64

export const MiB = 1024 * 1024

const isEscaped = (text: string, index: number): boolean => {
  let backslashes = 0
  while (text[index - backslashes - 1] === "\\") backslashes++
  return backslashes % 2 === 1
}

const endOfString = (text: string, start: number): number => {
  let end = text.indexOf('"', start + 1)
  while (end !== -1 && isEscaped(text, end)) end = text.indexOf('"', end + 1)
  return end === -1 ? text.length : end
}

export const weigh = (text: string): number => {
  // One character beyond Latin-1 makes every character of its string take two bytes.
  let weight = text.length * (/[\u0100-\uffff]/.test(text) ? 2 : 1)
  if (!/^\s*[[{]/.test(text)) return weight
  for (let index = 0; index < text.length; index++) {
    const character = text[index]
    if (character === '"') index = endOfString(text, index)
    else if (character === "," || character === ":") weight += PER_VALUE
    else if (character === "{" || character === "[") weight += PER_OBJECT
  }
  return weight
}
