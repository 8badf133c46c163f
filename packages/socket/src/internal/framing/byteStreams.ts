/** The sockets that are known to have no messages of their own. Without a framing, their peer would wait in silence. */
export const byteStreams = new WeakSet<object>()
