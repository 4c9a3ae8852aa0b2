import { StyledText, type Composite, type Control } from 'mullion';
import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openFolder, openTrusted, repository } from './support';

type App = Awaited<ReturnType<typeof openFolder>>;

const numbered = (count: number) => Array.from({ length: count }, (_, index) => `line ${index + 1}\n`).join('');
const textsIn = (control: Control): StyledText[] =>
  control instanceof StyledText ? [control] : ((control as Composite).getChildren?.().flatMap(textsIn) ?? []);
const sidesOf = ({ workbench }: App) => textsIn(workbench.editors.active!.control);
const shown = (app: App) => sidesOf(app).map((text) => text.getText());

test('a diff scrolls as one, steps through changes, follows the buffer and the index, and comes back', async () => {
  const { at, git, write } = repository({ 'a.txt': numbered(300) });
  write('a.txt', numbered(300).replace('line 100\n', '').replace('line 200\n', 'line two hundred\n'));
  const app = await openTrusted(at);
  const { driver, workbench, until, row, tabs } = app;
  await (await row(/^a\.txt/)).click();
  await until(tabs).toEqual(['a.txt (Working Tree)']);
  await until(() => workbench.editors.active?.caret?.line).toBe(99);
  const [before, after] = sidesOf(app) as [StyledText, StyledText];
  expect([before.getLine(99), after.getLine(99), after.getLineCount()]).toEqual(['line 100', '', 301]);
  after.setFocus();
  after.setSelection(after.getOffsetAtLine(98), after.getOffsetAtLine(101));
  await driver.press('Control+C');
  await until(() => driver.clipboardText).toBe('line 99\nline 101\n');
  await driver.press('Alt+F5');
  await driver.getByRole('textbox', { name: /Index/ }).hover();
  await driver.mouse.wheel(0, 60);
  expect(before.getTopIndex()).toBeGreaterThan(150);
  expect(after.getTopPixel()).toBe(before.getTopPixel());

  const diff = workbench.editors.active!;
  await driver.press('Enter');
  await until(() => [workbench.editors.active?.title, workbench.editors.active?.caret?.line]).toEqual(['a.txt', 199]);
  await driver.type('unsaved ');
  workbench.editors.show(diff);
  await until(() => after.getLine(199)).toBe('unsaved line two hundred');
  git('add', 'a.txt');
  await until(() => before.getLine(198)).toBe('line two hundred');

  const top = after.getTopIndex();
  await workbench.quit();
  const again = await openFolder(at);
  await again.until(() => sidesOf(again).map((text) => text.getTopIndex())).toEqual([top, top]);
  expect(sidesOf(again)[1]!.getLine(198)).toBe('unsaved line two hundred');
});

test('renames, deletions, encodings, line ends, binary and large files', async () => {
  const wide = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const latin = (text: string) => Buffer.from(`Le café est très réputé à côté du théâtre.\n${text}`, 'latin1');
  const { at, git, write } = repository({
    old: numbered(9),
    gone: 'a',
    wide: wide('é\r\n'),
    latin: latin('é'),
    ends: 'a\n',
    binary: '\0\x01\x02',
    large: '',
  });
  git('mv', 'old', 'renamed');
  rmSync(at('gone'));
  for (const [name, content] of Object.entries({
    wide: wide('è\r\n'),
    latin: latin('è'),
    ends: 'a\r\n',
    binary: '\0\x01\x03',
    large: 'x'.repeat(5e6),
  }))
    write(name, content);
  const app = await openTrusted(at);
  const open = async (name: string) => (await app.row(new RegExp(`^${name}`))).click();
  const lastLines = () => shown(app).map((text) => text.trimEnd().split('\n').at(-1));
  for (const [name, lines] of Object.entries({
    renamed: ['line 9', 'line 9'],
    gone: ['a', ''],
    wide: ['é', 'è'],
    latin: ['é', 'è'],
  })) {
    await open(name);
    await app.until(() => [app.workbench.editors.active?.path, ...lastLines()]).toEqual([at(name), ...lines]);
  }
  for (const [name, sentence] of Object.entries({
    ends: /^Only the line ends differ/,
    binary: /is binary/,
    large: /larger than 4 MiB/,
  })) {
    await open(name);
    await app.find('text', { name: sentence });
  }
});

test('the gutter marks what differs from the index while the user types', async () => {
  const { at, git } = repository({
    'a.txt': numbered(9).replaceAll('\n', '\r\n'),
    '.gitattributes': '* text eol=crlf\n',
  });
  const app = await openTrusted(at);
  const { workbench, driver, until, display } = app;
  const editor = (await workbench.editors.open(at('a.txt')))!;
  const marks = () => {
    const [text] = sidesOf(app) as [StyledText];
    const { x, y } = driver.getByRole('textbox', { name: 'a.txt' }).bounds;
    const { data, width } = driver.window().pixels();
    const colourAt = (line: number) =>
      ['green', 'blue'].find((name) => {
        const { red, green, blue } = display.getTheme().getColor(name);
        const start = 4 * (width * (y + text.getLinePixel(line) + 10) + x);
        return Buffer.from(data.subarray(start, start + 4 * text.getLocationAtOffset(0).x)).includes(
          Buffer.from([red, green, blue]),
        );
      });
    return [0, 1, 2, 3, 4].map((line) => colourAt(line) ?? '');
  };
  await driver.type('x');
  editor.reveal!({ line: 3, column: 7 });
  await driver.press('Enter');
  await until(marks).toEqual(['blue', '', '', 'green', '']);
  await driver.press('Alt+F5');
  expect(editor.caret?.line).toBe(1);
  await editor.save!();
  git('add', 'a.txt');
  await until(marks).toEqual(['', '', '', '', '']);
});

test('the history loads as it scrolls, opens a commit as diffs, and follows a file through a rename', async () => {
  const { at, git, write, commit, input } = repository({ 'old.txt': numbered(9) });
  const empty = (index: number) =>
    `commit refs/heads/main\ncommitter Test <test@example.invalid> ${2e9 + index} +0000\ndata <<END\nEmpty ${index}\nEND\n`;
  input(
    `reset refs/heads/main\nfrom ${git('rev-parse', 'HEAD')}\n${Array.from({ length: 450 }, (_, index) => empty(index)).join('')}`,
    'fast-import',
  );
  git('mv', 'old.txt', 'new.txt');
  write('new.txt', numbered(10));
  commit('Rename');
  git('tag', 'v1');
  const app = await openTrusted(at);
  const { run, find, driver, until, names } = app;
  await run('git.showHistory');
  await (await find('gridcell', { name: '[main] [v1] Rename' })).click();
  expect(driver.getByRole('treegrid', { name: 'Commits' }).node.rowCount).toBeLessThan(250);
  await (await find('gridcell', { name: /new\.txt.*← old\.txt/ })).click();
  await until(() => app.workbench.editors.active && shown(app)).toEqual([`${numbered(9)}\n`, numbered(10)]);
  await driver.waitFor(async () => (await driver.press('End'), driver.queryByRole('gridcell', { name: 'First' })));

  await run('git.showFileHistory');
  await until(() => names('gridcell').filter((_, index) => index % 4 === 0)).toEqual(['[main] [v1] Rename', 'First']);
  await (await find('gridcell', { name: 'First' })).click();
  await until(() => shown(app).map((text) => text.trim())).toEqual(['', numbered(9).trim()]);
});
