/**
 * A double click, or an Enter that is held down, presses one button once. The first press may close a dialog or change
 * the view, and the second would then hit a button that nobody has seen, such as a row's Cancel.
 */
export const ignoreRepeats = (document: Document): void => {
  const ignore = (event: Event): void => {
    event.preventDefault()
    event.stopPropagation()
  }
  const isSecondClick = ({ detail, target }: MouseEvent): boolean =>
    detail > 1 && target instanceof Element && target.closest("button, label") !== null
  document.addEventListener("click", (event) => isSecondClick(event) && ignore(event), { capture: true })
  document.addEventListener("keydown", (event) => event.repeat && event.key === "Enter" && ignore(event), {
    capture: true
  })
}
