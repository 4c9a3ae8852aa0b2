import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import { CloseCode, MAX_PAGE_MESSAGE_BYTES } from '../../src/protocol/page';
import { ERROR_CODES, fail } from '../../src/toolkit/core/errors';
import { loadAsset } from '../page/assets';
import { refusalOf } from './guards';

const ADDRESS = '127.0.0.1';
const TOKEN_BYTES = 24;
/** How long a page has to answer the closing handshake, before the process stops waiting for it. */
const CLOSE_GRACE_MS = 500;

/** Closes a socket with a reason for the page to show, and does not wait long for a page that is gone. */
export function closeSocket(socket: WebSocket, code: number): void {
  socket.close(code);
  setTimeout(() => socket.terminate(), CLOSE_GRACE_MS).unref();
}

/** Serves the page and accepts its socket, on loopback only and only to those who have the token. */
export class PageServer {
  readonly #token = randomBytes(TOKEN_BYTES).toString('base64url');
  readonly #http = createServer((request, response) => void this.#respond(request, response));
  readonly #sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_PAGE_MESSAGE_BYTES });

  constructor(accept: (socket: WebSocket) => void) {
    this.#http.on('upgrade', (request: IncomingMessage, stream: Duplex, head: Buffer) => {
      stream.on('error', () => stream.destroy());
      const { path, refusal } = this.#inspect(request, true);
      if (refusal !== null || path !== '/socket') {
        stream.end(`HTTP/1.1 ${refusal === null ? '404 Not Found' : '403 Forbidden'}\r\n\r\n`, () => stream.destroy());
        return;
      }
      this.#sockets.handleUpgrade(request, stream, head, (socket) => {
        // The socket closes itself after an error, such as a message that is too long.
        socket.on('error', () => {});
        accept(socket);
      });
    });
  }

  /** Resolves to the page's address, token and all. Port 0 takes any free port. */
  async listen(port: number): Promise<string> {
    if (!Number.isInteger(port) || port < 0 || port > 65_535) {
      fail(ERROR_CODES.ERROR_INVALID_ARGUMENT, `port ${port} is not a whole number from 0 to 65535`);
    }
    try {
      await once(this.#http.listen(port, ADDRESS), 'listening');
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      fail(ERROR_CODES.ERROR_IO, code === 'EADDRINUSE' ? `port ${port} is in use` : message, error);
    }
    return `http://${ADDRESS}:${(this.#http.address() as AddressInfo).port}/${this.#query}`;
  }

  close(): void {
    for (const socket of this.#sockets.clients) closeSocket(socket, CloseCode.ENDED);
    this.#sockets.close();
    this.#http.close();
    this.#http.closeAllConnections();
  }

  /** A cookie would be sent to every other server on this machine too, so each address carries the token instead. */
  get #query(): string {
    return `?token=${this.#token}`;
  }

  #inspect({ url = '', headers }: IncomingMessage, needsOrigin: boolean): { path: string; refusal: string | null } {
    const [path = '', query] = url.split('?', 2);
    const token = new URLSearchParams(query).get('token');
    return { path, refusal: refusalOf({ headers, token, needsOrigin }, this.#token) };
  }

  async #respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const refuse = (status: number, reason: string): void => {
      response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
    };
    const { path, refusal } = this.#inspect(request, false);
    if (refusal !== null) return refuse(403, refusal);
    if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, 'Only GET and HEAD are served.');
    // A policy has no way to write an IPv6 address, but `self` covers the socket in current browsers.
    const { host = '' } = request.headers;
    const connect = host.startsWith('[') ? "'self'" : `ws://${host}`;
    try {
      const asset = await loadAsset(path, { script: 'browser', query: this.#query, connect });
      if (asset) response.writeHead(200, asset.headers).end(asset.body);
      else refuse(404, 'There is no such asset.');
    } catch {
      refuse(500, `${path} cannot be read. Is the package built?`);
    }
  }
}
