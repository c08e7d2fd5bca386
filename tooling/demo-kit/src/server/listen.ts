import { once } from 'node:events';
import type { Server } from 'node:http';

const LOOPBACK = '127.0.0.1';

/** Listens on loopback, on a free port if the wanted one is busy, and gives the server's URL. */
export async function listen(server: Server, wantedPort: number): Promise<string> {
  try {
    await once(server.listen(wantedPort, LOOPBACK), 'listening');
  } catch (error) {
    if (Object(error).code !== 'EADDRINUSE') throw error;
    await once(server.listen(0, LOOPBACK), 'listening');
  }
  return `http://${LOOPBACK}:${Object(server.address()).port}`;
}
