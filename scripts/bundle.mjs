// Bundles the package's entries, the app and the renderer into dist/.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';

const root = join(import.meta.dirname, '..');
const dist = join(root, 'dist');

// One build, so that the entries share one copy of each class.
const mainProcess = {
  cwd: root,
  input: {
    toolkit: 'src/toolkit/index.ts',
    cairo: 'src/cairo/index.ts',
  },
  platform: 'node',
  external: ['electron', '@napi-rs/canvas', 'ws'],
  resolve: {
    alias: { mullion$: join(root, 'src/toolkit/index.ts'), 'mullion/cairo': join(root, 'src/cairo/index.ts') },
  },
  // The oldest runtime that the tests use is Electron 25.
  transform: { target: 'node18' },
  output: { dir: dist, format: 'cjs', chunkFileNames: 'chunks/[name]-[hash].js', sourcemap: true, keepNames: true },
};

for (const entry of readdirSync(root).includes('dist') ? readdirSync(dist) : []) {
  if (entry !== 'types') rmSync(join(dist, entry), { recursive: true });
}
await build(mainProcess);
