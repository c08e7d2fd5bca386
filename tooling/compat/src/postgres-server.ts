import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const DEBIAN_VERSIONS = '/usr/lib/postgresql';

/** On the `PATH`, or where Debian and Ubuntu keep it off the `PATH`. */
function findBinaries(): string {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [];
  const folder = [
    ...(process.env.PATH?.split(delimiter) ?? []),
    ...versions.map((version) => join(DEBIAN_VERSIONS, version, 'bin')),
  ].find((each) => existsSync(join(each, 'initdb')));
  if (folder) return folder;
  throw new Error('No Postgres server was found. Install one, and put its initdb on the PATH.');
}

// Postgres refuses to run as root. This is the id of the user "nobody".
const owner = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : undefined;

export interface PostgresServer {
  url: string;
  start(): Promise<void>;
  stop(): Promise<void>;
  dispose(): Promise<void>;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = Object(probe.address());
  await once(probe.close(), 'close');
  return port;
}

/** The installed Postgres, with an empty cluster of its own on loopback. */
export async function createPostgres(): Promise<PostgresServer> {
  const binaries = findBinaries();
  const folder = mkdtempSync(join(tmpdir(), 'typefit-postgres-'));
  chmodSync(folder, 0o755);

  const data = join(folder, 'data');
  mkdirSync(data, { mode: 0o700 });
  if (owner) chownSync(data, owner.uid, owner.gid);
  const binary = (name: string): string => join(binaries, name);
  const options = { ...owner, cwd: folder };
  execFileSync(
    binary('initdb'),
    ['-D', data, '-U', 'inbox', '-A', 'trust', '-E', 'UTF8', '--no-locale'],
    options,
  );

  const port = await freePort();
  let server: ChildProcess | undefined;

  async function stop(): Promise<void> {
    // This signal asks for a fast shutdown, which cuts the clients off.
    if (server?.kill('SIGINT')) await once(server, 'exit');
    server = undefined;
  }

  return {
    url: `postgres://inbox@127.0.0.1:${port}/postgres`,
    start: () =>
      new Promise((resolve, reject) => {
        let log = '';
        server = spawn(
          binary('postgres'),
          ['-D', data, '-h', '127.0.0.1', '-p', `${port}`, '-k', ''],
          options,
        );
        server.on('exit', () => reject(new Error(`Postgres ended:\n${log}`)));
        server.stderr?.on('data', (text) => {
          log += text;
          if (log.includes('ready to accept connections')) resolve();
        });
      }),
    stop,
    async dispose() {
      await stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
