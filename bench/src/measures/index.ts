import { transports } from "../../../support/transports.js"
import type { Measure } from "../measure.js"
import { heap, quick, second, timeouts } from "./calls.js"
import { cancelAll } from "./cancelAll.js"
import { client, clientChunked, clientNode, clientUndici } from "./client.js"
import { download } from "./download.js"
import { fleetCancel, fleetList } from "./fleet.js"
import { groups, refresh } from "./groups.js"
import { hangingUpstream } from "./hangingUpstream.js"
import { page } from "./page.js"
import { server, waitingServer } from "./server.js"
import { sockets } from "./socket.js"
import { timings } from "./timings.js"

export const measures: Record<string, Measure> = {
  quick,
  second,
  timeouts,
  heap,
  timings,
  cancelAll,
  server,
  waitingServer,
  client,
  clientChunked,
  clientNode,
  ...(transports.undici && { clientUndici }),
  download,
  hangingUpstream,
  page,
  groups,
  refresh,
  fleetCancel,
  fleetList,
  ...sockets
}
