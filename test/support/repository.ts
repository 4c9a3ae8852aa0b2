import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';

const ROOT = join(__dirname, '../..');
const GENERATED = new Set(['node_modules', 'dist', '.git', 'release', 'test-results', 'playwright-report']);

/** Copies this repository's own files into `parent`, for a test to edit, and returns the copy's path. */
export function copyRepository(parent: string) {
  const copy = join(parent, 'mullion');
  cpSync(ROOT, copy, { recursive: true, filter: (path) => path === ROOT || !GENERATED.has(basename(path)) });
  return copy;
}
