/** A token without the line break or the quotes that a file or a shell leaves around it. The page shares this file. */
export const cleanToken = (text: string): string =>
  text
    .trim()
    .replace(/^(["'])(.*)\1$/s, "$2")
    .trim()
