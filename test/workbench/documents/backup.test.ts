import { TextContent } from 'mullion';
import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Backup } from '../../../src/workbench/documents/backups/backup';
import type { Edit, Origin } from '../../../src/workbench/documents/backups/format';
import { replay } from '../../../src/workbench/documents/backups/replay';
import { PLAIN_UTF8 } from '../../../src/workbench/files/codecs/encodings';
import { createRandom, seeds } from '../../support/random';
import { scratchFolder } from '../../support/scratch';
import { interceptDisk } from '../files/disk-faults';

function setUp(text: string) {
  const at = scratchFolder({ file: text });
  const [content, outcomes] = [new TextContent(text), [] as unknown[]];
  const digest = createHash('sha256').update(text).digest('hex');
  const origin: Origin = { kind: 'file', path: at('file'), digest, encoding: 'UTF-8' };
  const about = { identity: { path: at('file') }, encoding: PLAIN_UTF8, isEncodingChosen: false, digest };
  const backup = new Backup({ folder: at('backup'), about, text: content.snapshot(), origin }, (error) =>
    outcomes.push(error),
  );
  onTestFinished(() => backup.release());
  content.addChangeListener(({ changes }) =>
    backup.add(
      changes.map(({ start, removedLength, text }): Edit => [start, removedLength, text]),
      content.snapshot(),
    ),
  );
  const restored = async (folder = 'backup') => (await replay(at(folder)))?.pieces.join('');
  const type = (text: string) => content.replaceTextRange(content.getCharCount(), 0, text);
  return { at, content, backup, outcomes, restored, type };
}

test.each(seeds(3))('after any edits, undos and redos, the backup has the text, seed %i', async (seed) => {
  const random = createRandom(seed);
  const pieces = ['a', '\r', '\n', '\r\n', '😀', '\udcff', '"\\\u2028', '', 'x\r\n😀'.repeat(30_000)];
  const { at, content, backup, restored } = setUp('first\r\nsecond\n'.repeat(random.int(0, 9000)));
  const place = (offset: number) =>
    (offset > 0 && content.getTextRange(offset - 1, 1) === '\r' ? place(offset - 1) : offset) as number;
  for (let round = 0; round < 4; round++) {
    for (let step = 0; step < 25; step++) {
      const start = place(random.int(0, content.getCharCount()));
      const end = place(Math.min(content.getCharCount(), start + random.pick([0, 0, 3, 100_000])));
      if (random.chance(0.3)) content.history[random.pick(['undo', 'redo'] as const)]();
      else content.replaceTextRange(start, end - start, random.pick(pieces));
    }
    expect([await backup.flush(), (await restored()) === content.getText()]).toEqual([true, true]);
  }
  expect(readdirSync(at('backup'))).toHaveLength(3);
});

test('a key costs the same few bytes in a large text, and is written while typing goes on', async () => {
  const { at, backup, restored, type } = setUp('line\n'.repeat(100_000));
  await backup.flush();
  const base = statSync(at('backup/1.base'));
  const typing = setInterval(() => type('x'), 20);
  onTestFinished(() => clearInterval(typing));
  await vi.waitUntil(() => readFileSync(at('backup/1.journal'), 'utf8').includes('"x"'), 20_000);
  expect((await restored())!.slice(499_995, 500_001)).toBe('line\nx');
  expect([statSync(at('backup/1.base')).ino, statSync(at('backup/1.journal')).size < 30_000]).toEqual([base.ino, true]);
});

test('a journal that has grown long gives way to a new copy', async () => {
  const { at, content, backup, restored } = setUp('');
  await backup.flush();
  for (const letter of 'abc') content.replaceTextRange(0, content.getCharCount(), letter.repeat(400_000));
  await backup.flush();
  expect(readdirSync(at('backup'))).toEqual(['2.base', '2.journal', 'about.json']);
  expect((await restored()) === content.getText()).toBe(true);
});

test('a journal that is cut off anywhere gives the text of its last whole batch', async () => {
  const { at, backup, restored, type } = setUp('');
  await backup.flush();
  const headLength = statSync(at('backup/1.journal')).size;
  for (const word of ['é', '😀']) await (type(word), backup.flush());
  const journal = readFileSync(at('backup/1.journal'));
  const texts = new Set();
  for (let length = headLength; length <= journal.length; length++) {
    writeFileSync(at('backup/1.journal'), journal.subarray(0, length));
    texts.add(await restored());
  }
  expect([...texts]).toEqual(['', 'é', 'é😀']);
});

test('a crash at any step of the writing leaves a text that the user had, and never an older one than before', async () => {
  const { at, content, backup, restored, type } = setUp('old');
  const crashes: string[] = [];
  await backup.flush();
  onTestFinished(
    interceptDisk(() => (cpSync(at('backup'), at(`crash-${crashes.push('')}`), { recursive: true }), null)),
  );
  content.replaceTextRange(0, 0, '\u0001'.repeat(200_000));
  content.replaceTextRange(0, 200_000, 'a long journal, ');
  await backup.flush();
  await (type(', typed'), backup.flush());
  backup.restart(new TextContent('replaced').snapshot());
  await backup.flush();
  const texts = [];
  for (let crash = 1; crash <= crashes.length; crash++) texts.push(await restored(`crash-${crash}`));
  texts.push(await restored());
  expect(texts.filter((text, index) => text !== texts[index - 1])).toEqual([
    'old',
    'a long journal, old',
    'a long journal, old, typed',
    'replaced',
  ]);
});

test('until its copy is written a backup leans on the file, and knows if that has changed', async () => {
  const { at, backup, restored, type } = setUp('old');
  await (type(' and new'), backup.flush());
  writeFileSync(at('file'), 'odd');
  expect(await restored()).toBe('old and new');
  rmSync(at('backup/1.base'));
  await expect(restored()).rejects.toThrow('the file changed before the backup was complete');
  writeFileSync(at('file'), 'old');
  expect(await restored()).toBe('old and new');
});

test('a full disk is told of once, and nothing is missing when there is room again', async () => {
  const { backup, outcomes, restored, type } = setUp('old');
  await backup.flush();
  const stop = interceptDisk((step) => (step === 'open' ? null : 'ENOSPC'));
  onTestFinished(stop);
  for (const key of 'ab') expect(await (type(key), backup.flush())).toBe(false);
  stop();
  expect([await restored(), await backup.flush(), await restored()]).toEqual(['old', true, 'oldab']);
  expect(outcomes).toEqual([expect.objectContaining({ code: 'ENOSPC' }), null]);
});

test('a backup that someone has deleted is written again', async () => {
  const { at, backup, outcomes, restored, type } = setUp('old');
  await (type('a'), backup.flush());
  rmSync(at('backup'), { recursive: true });
  expect([await backup.flush(), await restored(), outcomes]).toEqual([true, 'olda', []]);
});

test.skipIf(process.platform === 'win32')('only the user can read a backup', async () => {
  const { at, backup } = setUp('secret');
  await backup.flush();
  const modes = ['.', ...readdirSync(at('backup'))].map((name) => statSync(at('backup', name)).mode & 0o777);
  expect(modes).toEqual([0o700, 0o600, 0o600, 0o600]);
});
