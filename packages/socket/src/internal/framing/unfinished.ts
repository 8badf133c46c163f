/** The start of a frame. It is copied, since a list of chunks would cost far more than their bytes if they are tiny. */
export class Unfinished {
  size = 0
  private bytes = new Uint8Array(0)

  add(piece: Uint8Array): void {
    const size = this.size + piece.length
    if (size > this.bytes.length) {
      const grown = new Uint8Array(Math.max(size, 2 * this.size))
      grown.set(this.bytes.subarray(0, this.size))
      this.bytes = grown
    }
    this.bytes.set(piece, this.size)
    this.size = size
  }

  finish(last: Uint8Array): Uint8Array {
    if (this.size === 0) return last
    this.add(last)
    const whole = this.bytes.subarray(0, this.size)
    this.bytes = new Uint8Array(0)
    this.size = 0
    return whole
  }
}
