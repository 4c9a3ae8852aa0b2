import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from './setup';

/** The default export of a file in test/e2e/programs. It builds its shells, and may return functions for the test. */
export type Program = (display: never) => unknown;

/** A program's functions, as the test calls them. Arguments and results cross as JSON. */
export type Remote<P extends Program> = {
  [Name in keyof Awaited<ReturnType<P>>]: Awaited<ReturnType<P>>[Name] extends (...args: infer A) => infer R
    ? (...args: A) => Promise<Awaited<R>>
    : never;
};

/** Bundles a program into `folder`. It uses the built package, as a user's would. */
export async function bundleProgram(name: string, folder: string): Promise<string> {
  const { build } = await import('rolldown');
  const file = join(folder, 'program.js');
  const built = (id: string) => join(ROOT, 'dist', `${id.split('/')[1] ?? 'toolkit'}.js`);
  await build({
    input: join(__dirname, 'runner.ts'),
    platform: 'node',
    external: ['electron'],
    transform: { target: 'node18' },
    plugins: [
      {
        name: 'program',
        resolveId(id) {
          if (id === 'program') return join(ROOT, 'test/e2e/programs', `${name}.ts`);
          return /^mullion(\/|$)/.test(id) ? { id: built(id), external: true } : null;
        },
      },
    ],
    output: { file, format: 'cjs' },
  });
  return file;
}

/** Listens for the runner inside a program. */
export async function openRemote<P extends Program>() {
  const server = createServer().listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  const pending = new Map<number, { resolve(value: unknown): void; reject(error: Error): void }>();
  let lastId = 0;
  const connected = once(server, 'connection').then(([socket]: Socket[]) => {
    server.close();
    // The program is killed at the end of each test.
    const lines = createInterface(socket!).on('error', () => {});
    lines.on('line', (line) => {
      const { id, result, error } = JSON.parse(line);
      if (error) pending.get(id)?.reject(new Error(error));
      else pending.get(id)?.resolve(result);
    });
    return socket!;
  });
  const call = async (name: string, args: unknown[]) => {
    const id = ++lastId;
    (await connected).write(`${JSON.stringify({ id, name, args })}\n`);
    return new Promise((resolve, reject) => pending.set(id, { resolve, reject }));
  };
  const get = (_: object, name: string) => (name === 'then' ? undefined : (...args: unknown[]) => call(name, args));
  return { port: (server.address() as AddressInfo).port, remote: new Proxy({}, { get }) as Remote<P> };
}
