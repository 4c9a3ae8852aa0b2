import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, needsScreen, test, xdotool } from './support';

test('code is typed, rearranged, folded and replaced with real keys', async ({ launch, scratch }) => {
  needsScreen();
  const file = join(scratch, 'a.js');
  writeFileSync(join(scratch, '.editorconfig'), 'root = true\n[*.js]\nindent_size = 3\ninsert_final_newline = true\n');
  writeFileSync(file, '');
  const { page } = await launch.workbench([file]);
  const editor = page.getByRole('textbox', { name: 'a.js' });
  await expect(editor).toBeFocused();
  await expect(page.getByRole('button', { name: 'Spaces: 3' })).toBeVisible();

  await xdotool('type', 'if (ok) {\rtwo("b");\rone("a");');
  await xdotool('key', 'alt+Up', 'Down', 'ctrl+slash', 'ctrl+shift+bracketleft', 'Down', 'End');
  await xdotool('type', ' // ok');
  await expect(editor).toHaveValue('if (ok) {\n   one("a");\n   // two("b");\n} // ok');

  await xdotool('key', 'ctrl+d', 'ctrl+d');
  await xdotool('type', 'ready');
  await xdotool('key', 'Escape', 'ctrl+h', 'alt+r', 'shift+Tab');
  await xdotool('type', '"(\\w)"\t\\U$1');
  await expect(page.getByRole('group', { name: 'Find' })).toContainText('1 of 2');
  await xdotool('key', 'ctrl+alt+Return', 'Escape', 'ctrl+s');
  await expect.poll(() => readFileSync(file, 'utf8')).toBe('if (ready) {\n   one(A);\n   // two(B);\n} // ready\n');
  await expect(editor).toBeFocused();
});
