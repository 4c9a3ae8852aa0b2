import { once } from 'node:events';
import { request, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { PageServer } from '../../../main/browser/server';
import { FONT_FILES } from '../../../src/cairo/replay/font-files';
import { CloseCode, MAX_PAGE_MESSAGE_BYTES } from '../../../src/protocol/page';

const accept = vi.fn();
let server: PageServer;
let url: URL;

beforeEach(async () => {
  accept.mockReset();
  server = new PageServer(accept);
  url = new URL(await server.listen(0));
});
afterEach(() => server.close());

/** Sends the path exactly as written, which `fetch` would tidy first. */
async function get(path: string, headers: OutgoingHttpHeaders = {}, method = 'GET') {
  const sent = request({ host: url.hostname, port: url.port, path, headers, method, agent: false }).end();
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  const body = Buffer.concat(await response.toArray()).toString();
  return { status: response.statusCode, headers: response.headers, body };
}

async function openSocket(path: string, headers: OutgoingHttpHeaders) {
  const socket = new WebSocket(`ws://${url.host}${path}`, { headers });
  await once(socket, 'open');
  return socket;
}

test('listens on loopback, with a new long token each time', async () => {
  const other = new PageServer(accept);
  const otherUrl = new URL(await other.listen(0));
  other.close();
  expect(url.hostname).toBe('127.0.0.1');
  expect(url.search).toMatch(/^\?token=[\w-]{32}$/);
  expect(otherUrl.search).not.toBe(url.search);
});

test('names a port that is taken or impossible', async () => {
  await expect(new PageServer(accept).listen(Number(url.port))).rejects.toThrow(`port ${url.port} is in use`);
  await expect(new PageServer(accept).listen(70_000)).rejects.toThrow('port 70000 is not');
});

describe('the page', () => {
  test('comes under a strict policy, and keeps its token from referrers, caches and cookies', async () => {
    const { status, headers } = await get(`/${url.search}`);
    expect(status).toBe(200);
    expect(headers).toMatchObject({ 'referrer-policy': 'no-referrer', 'cache-control': 'no-store' });
    expect(headers['set-cookie']).toBeUndefined();
    const policy = String(headers['content-security-policy']).split('; ');
    expect(policy).toEqual(
      expect.arrayContaining([
        "default-src 'none'",
        "script-src 'self'",
        "frame-ancestors 'none'",
        `connect-src ws://${url.host}`,
      ]),
    );
  });

  test('and its assets are refused without the exact token, which the refusal does not give away', async () => {
    const font = `/fonts/${FONT_FILES[0]!.file}`;
    expect((await get(font + url.search)).status).toBe(200);
    for (const path of ['/', '/page.js', font, '/missing']) {
      for (const query of ['', '?token=', url.search.slice(0, -1), `${url.search}x`, '?token=%']) {
        const response = await get(path + query);
        expect(response.status).toBe(403);
        expect(JSON.stringify(response)).not.toContain(url.searchParams.get('token'));
      }
    }
  });

  test.each(['example.test', 'localhost.example.test', '127.0.0.1.example.test:80', 'localhost:1@example.test'])(
    'is refused to the Host %s',
    async (host) => expect((await get(`/${url.search}`, { host })).status).toBe(403),
  );

  test('is refused to a foreign Origin, and to other methods', async () => {
    expect((await get(`/${url.search}`, { origin: 'http://example.test' })).status).toBe(403);
    expect((await get(`/${url.search}`, {}, 'POST')).status).toBe(405);
  });

  test.each([
    '/package.json',
    '/../package.json',
    '/fonts/../../package.json',
    '/fonts/%2e%2e/%2e%2e/package.json',
    '/fonts/Inter-LICENSE.txt',
    '/preload.js',
    '//',
    '/%00',
  ])('has no asset at %s', async (path) => expect((await get(path + url.search)).status).toBe(404));
});

describe('the socket', () => {
  test('is refused unless the token, the Origin, the Host and the path are all right', async () => {
    const path = `/socket${url.search}`;
    const { origin } = url;
    await expect(openSocket('/socket', { origin })).rejects.toThrow('403');
    await expect(openSocket(path, {})).rejects.toThrow('403');
    await expect(openSocket(path, { origin: 'null' })).rejects.toThrow('403');
    await expect(openSocket(path, { origin: 'http://127.0.0.1:1' })).rejects.toThrow('403');
    await expect(openSocket(path, { origin: 'http://example.test', host: 'example.test' })).rejects.toThrow('403');
    await expect(openSocket(`/other${url.search}`, { origin })).rejects.toThrow('404');
    expect(accept).not.toHaveBeenCalled();
  });

  test('works as a tunnel from another local port shows it', async () => {
    const host = 'localhost:9000';
    const { headers } = await get(`/${url.search}`, { host });
    expect(headers['content-security-policy']).toContain(`connect-src ws://${host}`);
    await openSocket(`/socket${url.search}`, { host, origin: `http://${host}` });
    expect(accept).toHaveBeenCalledOnce();
  });

  test('is closed by a message that is too long, which is never delivered', async () => {
    const received = vi.fn();
    accept.mockImplementation((socket: WebSocket) => socket.on('message', received));
    const socket = await openSocket(`/socket${url.search}`, { origin: url.origin });
    socket.send(Buffer.alloc(MAX_PAGE_MESSAGE_BYTES + 1));
    expect((await once(socket, 'close'))[0]).toBe(1009);
    expect(received).not.toHaveBeenCalled();
    expect((await get(`/${url.search}`)).status).toBe(200);
  });

  test('is told when the program ends', async () => {
    const socket = await openSocket(`/socket${url.search}`, { origin: url.origin });
    server.close();
    expect((await once(socket, 'close'))[0]).toBe(CloseCode.ENDED);
  });
});
