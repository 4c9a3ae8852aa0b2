import { utimesSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FileSystemModel } from '../../../src/workbench/explorer/file-system-model';
import { project } from '../support';

test('a folder is listed again only if its time has changed, is too recent to tell, or the user insists', async () => {
  const at = project({ a: '' });
  const model = new FileSystemModel(at(), (error) => expect.unreachable(error.message));
  const addFile = async (name: string, time: number, which: 'all' | 'changed') => {
    writeFileSync(at(name), '');
    utimesSync(at(), time, time);
    await model.refresh(which);
    return model.getChildCount([]);
  };
  const recent = Math.floor(Date.now() / 1000) + 3600;
  expect([
    await addFile('b', 1000, 'changed'),
    await addFile('c', 1000, 'changed'),
    await addFile('d', 1000, 'all'),
    await addFile('e', recent, 'changed'),
    await addFile('f', recent, 'changed'),
  ]).toEqual([2, 2, 4, 5, 6]);
});
