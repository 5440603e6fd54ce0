/** Serves a data folder with uploads by URL from 127.0.0.1, which `serve` itself would refuse to fetch. */
import { untilAborted } from '../../base/signals.js';
import { withDatabase } from '../../cli/context.js';
import { handleInterruptions, stopSignal } from '../../cli/shutdown.js';
import { startServer } from '../../web/server.js';

handleInterruptions();
const stop = stopSignal();
await withDatabase({ dataDir: process.argv[2] ?? '' }, async (database) => {
  const urlUploads = { env: {}, isPrivate: (address: string): boolean => address !== '127.0.0.1' };
  const server = await startServer(database, { host: '127.0.0.1', port: 0, urlUploads });
  console.log(server.url);
  await untilAborted(stop);
  await server.close();
});
