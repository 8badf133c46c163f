/**
 * What needs Node: a socket on the stdio of a child process.
 *
 * @packageDocumentation
 */
export { StdioSocket } from "./StdioSocket.js"
