import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BipropError } from '../../components/election/problem.ts';
import type { Failure } from '../build/failure.ts';
import { keepBuilding, type FollowOptions } from '../build/follow/follow-site.ts';
import type { BuildReport } from '../build/options.ts';
import { codeOf } from '../build/output-folder.ts';
import { mediaType } from '../site/media-types.ts';
import { EVENTS_PATH, NOT_FOUND_PAGE, RELOAD_PATH, RELOAD_SCRIPT, withLiveReload } from './live-reload.ts';
import { findFile } from './static-files.ts';

export interface ServeOptions extends Omit<FollowOptions, 'out'> {
  /** Default: a temporary folder, removed on closing. */
  out?: string;
  /** Default: 8080, or any free port if that is taken. */
  port?: number;
}

export interface SiteServer {
  url: string;
  close(): Promise<void>;
}

const LOOPBACK = '127.0.0.1';
/** A page elsewhere can point its own host name at this machine, but the browser still sends that name. */
const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await once(server.listen(port ?? 8080, LOOPBACK), 'listening');
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    throw new BipropError('invalid', `Port ${port} cannot be used (${codeOf(error)}). Choose another with --port.`);
  }
}

/** Builds a site, serves it to this machine only, and rebuilds it and reloads its pages whenever an input changes. */
export async function serveSite(given: string | readonly string[], options: ServeOptions = {}): Promise<SiteServer> {
  const paths = [given].flat();
  const out = options.out ?? join(tmpdir(), `biprop-${randomUUID()}`);
  const listeners = new Set<ServerResponse>();
  let latest = { id: '', errors: [] as string[] };

  function onBuild(outcome: BuildReport | Failure): void {
    const failures = 'failures' in outcome ? outcome.failures : [outcome];
    latest = {
      id: randomUUID(),
      errors: failures.map(({ file, message }) => (file ? `${file}: ${message}` : message)),
    };
    listeners.forEach((listener) => listener.write(`data: ${latest.id}\n\n`));
    options.onBuild?.(outcome);
  }

  async function respond({ method, url = '/', headers }: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const start = (status: number, type: string, more = {}): ServerResponse =>
      response.writeHead(status, {
        'content-type': type,
        'cache-control': 'no-store',
        'x-content-type-options': 'nosniff',
        ...more,
      });
    if (!LOCAL_HOST.test(headers.host ?? '')) return start(403, 'text/plain').end('Use localhost or 127.0.0.1.');
    if (method !== 'GET' && method !== 'HEAD') return start(405, 'text/plain', { allow: 'GET, HEAD' }).end();
    const [pathname] = url.split('?');
    if (pathname === RELOAD_PATH) return start(200, mediaType(pathname)).end(RELOAD_SCRIPT);
    if (pathname === EVENTS_PATH) {
      listeners.add(response.on('close', () => listeners.delete(response)));
      return start(200, 'text/event-stream').write(`data: ${latest.id}\n\n`);
    }
    // Taken before the file is read, so that a page is never marked newer than it is.
    const { id, errors } = latest;
    const found = await findFile(out, pathname);
    if (found && 'redirect' in found) return start(302, 'text/plain', { location: found.redirect }).end();
    const { type, body } = found ?? { type: mediaType('index.html'), body: NOT_FOUND_PAGE };
    start(found ? 200 : 404, type).end(type.startsWith('text/html') ? withLiveReload(String(body), id, errors) : body);
  }

  const server = createServer((request, response) => respond(request, response).catch(() => response.destroy()));
  await listen(server, options.port);
  const stopServing = (): void => {
    server.close();
    server.closeAllConnections();
  };
  const follower = await keepBuilding(paths, { ...options, out, onBuild }, false).catch((error) => {
    stopServing();
    throw error;
  });
  const { address, port } = server.address() as AddressInfo;
  return {
    url: `http://${address}:${port}/`,
    async close() {
      stopServing();
      await follower.close();
      if (!options.out) rmSync(out, { recursive: true, force: true });
    },
  };
}
