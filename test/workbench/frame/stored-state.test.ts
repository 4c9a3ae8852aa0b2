import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { asNumber, asRecord, withLatest } from '../../../src/workbench/frame/json';
import { StoredState } from '../../../src/workbench/frame/stored-state';
import { scratchFolder } from '../../support/scratch';
import { project, start } from '../support';

async function load(folder: string) {
  const problems: string[] = [];
  return {
    problems,
    state: await StoredState.load(join(folder, 'state.json'), ({ message }) => problems.push(message)),
  };
}

test('version 1 is read, and keys that are not known are kept', async () => {
  const at = scratchFolder({
    'state.json': '{ "version": 1, "values": { "folder": "/a", "width": 1e9, "other": [1] } }',
  });
  const { state, problems } = await load(at());
  expect([
    state.get('folder'),
    asRecord(state.get('width')).key,
    asNumber(state.get('width'), 5, 1, 900),
    asNumber(state.get('folder'), 5, 1, 9),
  ]).toEqual(['/a', undefined, 900, 5]);
  state.set({ folder: undefined, theme: 'dark' });
  await state.flush();
  expect(JSON.parse(readFileSync(at('state.json'), 'utf8'))).toEqual({
    version: 1,
    values: { width: 1e9, other: [1], theme: 'dark' },
  });
  expect(problems).toEqual([]);
});

test.each([
  ['{ "version": 1, "val', 'it is damaged'],
  ['null', 'it is damaged'],
  ['{ "version": 1, "values": [] }', 'it is damaged'],
  ['{ "version": 2, "values": {} }', 'a newer Mullion wrote it'],
])('%s is set aside whole', async (text, cause) => {
  const at = scratchFolder({ 'state.json': text });
  const { state, problems } = await load(at());
  const [aside] = readdirSync(at());
  expect(problems).toEqual([`Cannot read ${at('state.json')}: ${cause}. It is kept as ${at(aside!)}.`]);
  state.set({ theme: 'dark' });
  await state.flush();
  expect(readFileSync(at(aside!), 'utf8')).toBe(text);
});

test('a folder that cannot be written is reported, and stops nothing', async () => {
  const { state, problems } = await load(scratchFolder({ file: '' })('file', 'below'));
  state.set({ theme: 'dark' });
  await state.flush();
  expect([state.get('theme'), problems.at(-1)]).toEqual(['dark', expect.stringMatching(/^Cannot save .*not a folder/)]);
});

test("two running copies keep each other's trust, and neither brings back what the other took away", async () => {
  const at = project({ 'a/x': '', 'b/x': '', '../user-data/state.json': '{ "version": 1, "values": {} }' });
  const [first, second] = [(await load(at('../user-data'))).state, (await load(at('../user-data'))).state];
  const app = await start(at, ['a']);
  const stored = async () => (await load(at('../user-data'))).state.get('trustedFolders');
  await app.workbench.state.flush();
  first.update('trustedFolders', (list) => withLatest(list, at('b')));
  await first.flush();
  await app.trust();
  await app.workbench.state.flush();
  expect(await stored()).toEqual([at('a'), at('b')]);
  app.workbench.trust.revoke();
  await app.workbench.state.flush();
  second.set({ other: 1 });
  await second.flush();
  expect(await stored()).toEqual([at('b')]);
});
