import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';

/** Any port will do, since an SSH tunnel may bring the server to another. A name rebound by DNS will not. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d{1,5})?$/;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/** What the guards look at. */
export interface Credentials {
  readonly headers: IncomingHttpHeaders;
  readonly token: string | null;
  /** A browser always names the page that opens a socket, but not the one that loads an asset. */
  readonly needsOrigin: boolean;
}

/** Why a request is refused, or null if it may go on. */
export function refusalOf(
  { headers: { host = '', origin }, token, needsOrigin }: Credentials,
  secret: string,
): string | null {
  if (!LOOPBACK_HOST.test(host)) return 'The Host header must be 127.0.0.1, localhost or [::1].';
  if (origin === undefined ? needsOrigin : origin !== `http://${host}`) return 'The Origin header is not this page.';
  // Digests are equally long, so the time taken says nothing about the token, not even its length.
  if (token === null || !timingSafeEqual(digest(token), digest(secret))) {
    return 'The token is missing or wrong. Open the whole address that the program printed.';
  }
  return null;
}
