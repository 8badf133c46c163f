/** The major of Effect that this test or program runs on. */
export const major: 3 | 4 = process.env.EFFECT_MAJOR === "4" ? 4 : 3
