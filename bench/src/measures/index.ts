import type { Measure } from "../measure.js"
import { heap, quick, timeouts } from "./calls.js"
import { cancelAll, cancelPause } from "./cancelAll.js"
import { client } from "./client.js"
import { download } from "./download.js"
import { fleetCancel } from "./fleet.js"
import { groups } from "./groups.js"
import { hangingUpstream } from "./hangingUpstream.js"
import { page } from "./page.js"
import { server } from "./server.js"
import { socket } from "./socket.js"
import { query, request } from "./sql.js"
import { timings } from "./timings.js"

export const measures: Record<string, Measure> = {
  quick,
  timeouts,
  heap,
  timings,
  cancelAll,
  cancelPause,
  server,
  client,
  download,
  query,
  request,
  hangingUpstream,
  page,
  groups,
  fleetCancel,
  socket
}
