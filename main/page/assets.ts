import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packageRoot } from '../../src/cairo/assets';
import { FONT_FILES } from '../../src/cairo/replay/font-files';
import { ERROR_CODES, fail } from '../../src/toolkit/core/errors';

/** A response, ready for either host to send. */
export interface Asset {
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Buffer;
}

/** How a host's page differs from the other's. */
export interface PageOptions {
  /** The bundle that it runs. */
  readonly script: 'electron' | 'browser';
  /** Added to the address of each asset. */
  readonly query: string;
  /** The one place that it may connect to, as a source of the content security policy. */
  readonly connect: string;
}

/** The path of a file that the bundler writes for the renderer. */
export function rendererFile(name: string): string {
  return join(packageRoot(), 'dist', 'renderer', name);
}

/** Throws if the renderer's bundle is missing, which would otherwise show as a window that never appears. */
export function checkRendererExists(script: PageOptions['script']): void {
  const file = rendererFile(`${script}.js`);
  if (!existsSync(file))
    fail(ERROR_CODES.ERROR_IO, `${file} is missing: build Mullion, and keep it out of your own bundle`);
}

function securityHeaders(connect: string): Record<string, string> {
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "font-src 'self'",
    // For custom cursors.
    'img-src data:',
    `connect-src ${connect}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
    "trusted-types 'none'",
  ];
  return {
    'Content-Security-Policy': policy.join('; '),
    'Cross-Origin-Resource-Policy': 'same-origin',
    'X-Content-Type-Options': 'nosniff',
    // Addresses may hold a token, which neither a referrer nor a cache is to keep.
    'Referrer-Policy': 'no-referrer',
    'Cache-Control': 'no-store',
  };
}

const html = (query: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Mullion</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="page.css${query}">
<script defer src="page.js${query}"></script>
</html>
`;

/** The page or one of its assets, or null for any other path. No part of `path` ever reaches the file system. */
export async function loadAsset(path: string, { script, query, connect }: PageOptions): Promise<Asset | null> {
  const respond = (type: string, body: Buffer): Asset => ({
    headers: { 'Content-Type': type, ...securityHeaders(connect) },
    body,
  });
  if (path === '/') return respond('text/html; charset=utf-8', Buffer.from(html(query)));
  if (path === '/page.css') return respond('text/css; charset=utf-8', await readFile(rendererFile('page.css')));
  if (path === '/page.js')
    return respond('text/javascript; charset=utf-8', await readFile(rendererFile(`${script}.js`)));
  const font = FONT_FILES.find(({ file }) => path === `/fonts/${file}`);
  return font ? respond('font/woff2', await readFile(join(packageRoot(), 'assets', 'fonts', font.file))) : null;
}
