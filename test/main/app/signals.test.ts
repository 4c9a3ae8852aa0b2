import { EventEmitter } from 'node:events';
import { expect, test } from 'vitest';
import { quitOnSignals } from '../../../main/app/signals';

function setUp(unsaved: string[]) {
  const [source, log] = [new EventEmitter(), [] as unknown[]];
  let now = 0;
  const note = (entry: unknown) => void log.push(entry);
  quitOnSignals(source, { unsaved: () => unsaved, quit: () => note('quit'), warn: note, exit: note }, () => now);
  return (signal: string, time: number) => {
    now = time;
    source.emit(signal);
    return log.splice(0);
  };
}

const warning = (names: string) => `Not saved: ${names}. Answer in the window, or press Ctrl+C again to discard.`;

test('with nothing unsaved, a signal quits in order, and a second one ends a program that hangs', () => {
  const send = setUp([]);
  expect([send('SIGTERM', 0), send('SIGTERM', 2000)]).toEqual([['quit'], [143]]);
});

test('unsaved files are named, and a signal that was only passed on does not discard them', () => {
  const send = setUp(['a.txt', 'b.txt']);
  expect([0, 5, 40, 2000].map((time) => send('SIGINT', time))).toEqual([
    [warning('a.txt, b.txt'), 'quit'],
    [],
    [],
    [130],
  ]);
});

test('a warning about other files, or long ago, does not count', () => {
  const unsaved = ['a.txt'];
  const send = setUp(unsaved);
  send('SIGINT', 0);
  unsaved.push('b.txt');
  expect([send('SIGINT', 2000), send('SIGINT', 600_000)]).toEqual(Array(2).fill([warning('a.txt, b.txt'), 'quit']));
});
