/** A yes or a no in a query, or `undefined` for other text. The page shares this file. */
export const readFlag = (text: string): boolean | undefined =>
  /^(true|1|on|yes)$/i.test(text) ? true : /^(false|0|off|no)$/i.test(text) ? false : undefined
