import { EventEmitter } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { quitOnSignals } from '../../../main/app/signals';

/** Returns a function that sends a signal, lets time pass, and says what the program was made to do. */
function setUp(unsaved: string[], onQuit = () => {}) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const [source, log] = [new EventEmitter(), [] as unknown[]];
  const note = (entry: unknown) => void log.push(entry);
  quitOnSignals(source, { unsaved: () => unsaved, quit: () => (note('quit'), onQuit()), warn: note, exit: note });
  return (signal: string, thenMs: number) => {
    source.emit(signal);
    vi.advanceTimersByTime(thenMs);
    return log.splice(0);
  };
}

const warning = (names: string) =>
  `Not yet backed up: ${names}. Look at the window, or press Ctrl+C again to end anyway.`;

test('with nothing unsaved, a signal quits in order, and a second one ends a program that hangs', () => {
  const send = setUp([]);
  expect([send('SIGTERM', 2000), send('SIGTERM', 0)]).toEqual([['quit'], [143]]);
});

test('changes that reach their backup are not spoken of', () => {
  const unsaved = ['a.txt'];
  expect(setUp(unsaved, () => void unsaved.pop())('SIGINT', 2000)).toEqual(['quit']);
});

test('files that hold up the quitting are named, and a signal that was only passed on does not discard them', () => {
  const send = setUp(['a.txt', 'b.txt']);
  expect([5, 40, 2000, 0].map((ms) => send('SIGINT', ms))).toEqual([['quit'], [], [warning('a.txt, b.txt')], [130]]);
});

test('a warning about other files, or long ago, does not count', () => {
  const unsaved = ['a.txt'];
  const send = setUp(unsaved);
  send('SIGINT', 2000);
  unsaved.push('b.txt');
  expect([send('SIGINT', 600_000), send('SIGINT', 2000)]).toEqual(Array(2).fill(['quit', warning('a.txt, b.txt')]));
});
