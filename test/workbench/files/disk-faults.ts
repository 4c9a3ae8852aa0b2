import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';

/** Short writes go a few bytes at a time, so that a failure can leave a small file half written. */
const [SHORT_WRITE, BYTES_AT_A_TIME] = [32, 10];

/**
 * Asks `codeFor` before each step that changes the disk, and fails the step with the code that it gives. `path` is that
 * of the file. Returns the function that ends this.
 */
export function interceptDisk(codeFor: (step: string, path: string) => string | null): () => void {
  const { open, rename } = fs;
  const failing =
    (name: string, action: (...args: never[]) => Promise<unknown>, path?: unknown) =>
    async (...args: never[]) => {
      const code = codeFor(name, String(path ?? args[0]));
      if (code) throw Object.assign(new Error(code), { code });
      return action(...args);
    };
  const openFailing = async (...args: Parameters<typeof open>) => {
    const [path, flags] = args;
    if (!isForWriting(flags)) return open(...args);
    const handle = (await failing('open', open)(...(args as never[]))) as fs.FileHandle;
    const write = handle.write.bind(handle);
    const writeSome = (bytes: Buffer, offset: number, length: number, position: number) =>
      write(bytes, offset, length > SHORT_WRITE ? length : Math.min(length, BYTES_AT_A_TIME), position);
    const steps = ['truncate', 'sync', 'datasync', 'chmod', 'chown', 'appendFile'] as const;
    return Object.assign(handle, {
      write: failing('write', writeSome, path),
      ...Object.fromEntries(steps.map((name) => [name, failing(name, handle[name].bind(handle), path)])),
    });
  };
  Object.assign(fs, { open: openFailing, rename: failing('rename', rename) });
  syncBuiltinESMExports();
  return () => {
    Object.assign(fs, { open, rename });
    syncBuiltinESMExports();
  };
}

function isForWriting(flags: string | number | undefined = 'r'): boolean {
  return typeof flags === 'string' ? flags !== 'r' : (flags & (fs.constants.O_WRONLY | fs.constants.O_RDWR)) !== 0;
}
