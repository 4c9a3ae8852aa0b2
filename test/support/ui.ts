import { Shell, SWT } from 'mullion';
import { createDisplay, driverOf } from 'mullion/headless';
import { expect, onTestFinished, vi } from 'vitest';
import { type KeyMessage, Modifier } from '../../src/protocol/input';

/**
 * A display with one shell, not yet open, that is disposed of when the test ends.
 * An error that the display reports fails the test, unless the test takes it out of `errors`.
 */
export async function setUp(options: Parameters<typeof createDisplay>[0] & { width?: number; height?: number } = {}) {
  const display = await createDisplay(options);
  const errors: unknown[] = [];
  display.setErrorHandler((error) => errors.push(error));
  const shell = new Shell(display, SWT.SHELL_TRIM);
  shell.setSize(options.width ?? 400, options.height ?? 300);
  onTestFinished(() => {
    display.dispose();
    expect(errors).toEqual([]);
  });
  const open = async () => {
    shell.open();
    await display.settle();
  };
  return { display, shell, errors, open, driver: driverOf(display) };
}

/** A press of a key, for sending several at once, as a fast typist's arrive. */
export function keyDown(key: string, { control = false, repeat = false } = {}): KeyMessage {
  return { type: 'key', action: 'down', key, code: '', repeat, modifiers: control ? Modifier.CONTROL : 0 };
}

/**
 * For a test that compares pictures or types ahead. On a busy machine a tooltip would appear between two pictures,
 * and a pause between two keys would end a search. Keys happen at the time that the returned clock shows.
 */
export function holdTime(shell: Shell): { now: number } {
  vi.spyOn(shell.$pointer.toolTips, 'show').mockReturnValue();
  const clock = { now: 1 };
  shell.$display.addFilter(SWT.KeyDown, (event) => (event.time = clock.now));
  return clock;
}
