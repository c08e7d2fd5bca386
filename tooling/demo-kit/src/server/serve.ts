import { readFile } from 'node:fs/promises';
import { createServer, type RequestListener, type Server } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { listen } from './listen.js';

export interface Demo {
  name: string;
  /** `PORT` overrides it. */
  port: number;
  api?: Pick<Hono, 'fetch'>;
  /** Runs before the process exits on Ctrl-C. */
  close?: () => Promise<void>;
}

// A page on another site can point its own host name at loopback, but cannot forge this header.
const LOCAL_HOST = /^(localhost|127\.0\.0\.1)(:\d+)?$/;

async function servePage(server: Server): Promise<RequestListener> {
  if (!process.argv.includes('--dev')) {
    const pages = new Hono()
      .use(compress(), serveStatic({ root: 'dist' }))
      .notFound(async ({ html }) => {
        // As a static host does.
        return html(await readFile('dist/404.html', 'utf8').catch(() => 'Not found.'), 404);
      });
    return getRequestListener(pages.fetch);
  }
  const vite = await import('vite');
  const options = { server: { middlewareMode: true, hmr: { server } } };
  return (await vite.createServer(options)).middlewares;
}

/** Serves the page in the current folder and its API on one loopback port, until a signal. */
export async function serveDemo({ name, port, api = new Hono(), close }: Demo): Promise<void> {
  const server = createServer();
  const onApiRequest = getRequestListener(api.fetch);
  const onPageRequest = await servePage(server);
  server.on('request', (request, response) => {
    if (!LOCAL_HOST.test(request.headers.host ?? '')) {
      response.writeHead(403).end('This demo answers only as localhost or 127.0.0.1.');
    } else if (request.url?.startsWith('/api/')) {
      void onApiRequest(request, response);
    } else {
      onPageRequest(request, response);
    }
  });

  async function stop(): Promise<void> {
    // Ctrl-C comes twice: from the terminal, and from the script that started this process.
    if (!server.listening) return;
    server.close().closeAllConnections();
    await close?.();
    process.exit();
  }

  const url = await listen(server, Number(process.env.PORT ?? port));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  console.log(`  ${name}: ${url}`);
}
