import { chmodSync, readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { openOnDesktop, revealOnDesktop } from '../../../main/desktop/opener';
import { scratchFolder } from '../../support/scratch';

afterEach(() => vi.unstubAllEnvs());

/** Makes a script the only program on the path. Returns what its calls were given, an argument a line. */
function fakeOpener(name: string, exitCode = 0) {
  const at = scratchFolder({ [name]: `#!/bin/sh\nprintf '%s\\n' "$@" >> "$0.log"\nexit ${exitCode}\n` });
  chmodSync(at(name), 0o755);
  vi.stubEnv('PATH', at());
  vi.stubEnv('DISPLAY', 'none');
  return () => readFileSync(at(`${name}.log`), 'utf8');
}

describe.runIf(process.platform === 'linux')('on Linux', () => {
  test("a name reaches xdg-open as one argument, whatever is in it, and revealing opens the file's folder", async () => {
    const given = fakeOpener('xdg-open');
    await openOnDesktop('/a "b" $(echo c); d');
    await revealOnDesktop('/e f/g');
    expect(given()).toBe('/a "b" $(echo c); d\n/e f\n');
  });

  test('a failing opener, a missing one and a missing desktop are each named', async () => {
    fakeOpener('xdg-open', 3);
    await expect(openOnDesktop('/a')).rejects.toThrow('xdg-open ended with 3');
    fakeOpener('other');
    await expect(openOnDesktop('/a')).rejects.toThrow('xdg-open could not be started');
    for (const name of ['DISPLAY', 'WAYLAND_DISPLAY']) vi.stubEnv(name, '');
    await expect(openOnDesktop('/a')).rejects.toThrow('has no desktop');
  });
});
