import { afterEach, expect, test, vi } from 'vitest';
import { startHost } from '../../../main/electron/start';

const app = vi.hoisted(() => ({ isReady: () => true, whenReady: vi.fn() }));
vi.mock('electron', () => ({ app, clipboard: {}, ClipboardItem: undefined, nativeImage: {} }));
vi.mock('../../../main/page/assets');

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test.each([
  ['never becomes ready is told the likely cause', new Promise(() => {}), [[expect.stringContaining('top level')]]],
  ['becomes ready is told nothing', Promise.resolve(), []],
])('an app that %s', async (_name, ready, warnings) => {
  vi.useFakeTimers();
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  app.whenReady.mockReturnValue(ready);
  void startHost(true);
  await vi.runAllTimersAsync();
  expect(warn.mock.calls).toEqual(warnings);
});
