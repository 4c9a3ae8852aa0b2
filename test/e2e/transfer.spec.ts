import { execFile, spawn } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type Transfer from './programs/transfer';
import { expect, test, xdotool } from './support';

/** What another program reads from a selection. */
async function xclipRead(selection: string, type: string): Promise<Buffer> {
  const args = ['-o', '-selection', selection, '-t', type];
  return (await promisify(execFile)('xclip', args, { encoding: 'buffer' }).catch(() => null))?.stdout ?? Buffer.of();
}

/** Has another program own a selection. */
function xclipOffer(selection: string, type: string, data: string | Buffer) {
  const owner = spawn('xclip', ['-quiet', '-selection', selection, '-t', type], {
    stdio: ['pipe', 'ignore', 'ignore'],
  });
  owner.stdin.end(data);
  return owner;
}

test('drags, the clipboard, zoom and opening reach the real desktop', async ({ launch, host, scratch }) => {
  const [opener, file] = [join(scratch, 'xdg-open'), join(scratch, 'a $(b).txt')];
  writeFileSync(opener, '#!/bin/sh\nprintf %s "$1" > "$0.log"\n', { mode: 0o755 });
  writeFileSync(file, '');
  const env = { PATH: `${scratch}:${process.env.PATH}`, XDG_DATA_HOME: join(scratch, 'data') };
  const app = await launch.program<typeof Transfer>('transfer', { env });
  const { page, remote } = app;
  const screen = await app.screen();
  const lastDrop = async () => (await remote.drops()).at(-1);

  await test.step('the clipboard, both ways', async () => {
    await screen.click(100, 124);
    await remote.copy();
    await expect.poll(async () => String(await xclipRead('clipboard', 'UTF8_STRING'))).toBe('plain é');
    expect(String(await xclipRead('clipboard', 'text/html'))).toContain('<b>bold é</b>');
    const png = await xclipRead('clipboard', 'image/png');
    expect(await remote.paste()).toMatchObject({ types: ['text/plain', 'text/html', 'image/png'], width: 3 });
    const owner = xclipOffer('clipboard', 'image/png', png);
    try {
      await expect.poll(async () => String(await xclipRead('clipboard', 'TARGETS'))).not.toContain('text/html');
      // A page reads it without asking only from a paste.
      await xdotool('key', 'ctrl+v');
      await expect.poll(remote.paste).toEqual({ types: ['image/png'], html: null, width: 3 });
    } finally {
      owner.kill();
    }
    if (host !== 'electron') return;
    await remote.select('ours');
    await expect.poll(async () => String(await xclipRead('primary', 'UTF8_STRING'))).toBe('ours');
    const selector = xclipOffer('primary', 'UTF8_STRING', 'theirs');
    await expect
      .poll(remote.selected)
      .toBe('theirs')
      .finally(() => selector.kill());
  });

  await test.step("another program's drag, whose files a page cannot find", async () => {
    const session = await page.context().newCDPSession(page);
    const data = { items: [{ mimeType: 'text/plain', data: 'words' }], files: [file], dragOperationsMask: 1 | 16 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
      await session.send('Input.dispatchDragEvent', { type, x: 80, y: 36, data });
    await expect.poll(lastDrop).toEqual([host === 'electron' ? [file] : 'words', [1], 'copy']);
  });

  await test.step('a drag at a zoom, and into another window', async () => {
    await remote.zoom(1.5);
    await expect.poll(() => page.getByRole('textbox').boundingBox()).toEqual({ x: 30, y: 165, width: 210, height: 42 });
    const canvas = page.locator('canvas').first();
    expect(await canvas.evaluate((it: HTMLCanvasElement) => it.width / it.getBoundingClientRect().width)).toBe(1);
    // An input method's candidates appear at the text area's own caret, which is shown here in red.
    await xdotool('type', 'some words');
    await expect(page.getByRole('textbox')).toHaveValue('some words');
    const caret = (await page.locator('.caret').boundingBox())!;
    await page.locator('.mirror').evaluate(({ style }) => (style.opacity = '1'));
    await page
      .getByRole('textbox')
      .evaluate(({ style }) => Object.assign(style, { color: 'white', caretColor: 'red' }));
    const isRed = (dx: number) => screen.pixelAt(caret.x + dx, caret.y + caret.height / 2).join() === '255,0,0';
    await expect.poll(() => [-2, -1, 0, 1, 2].some(isRed), { intervals: [70] }).toBe(true);
    const drag = async (x: number, y: number) => {
      await screen.move(80, 12);
      await xdotool('mousedown', 1);
      await screen.move(x, y);
      await expect(page.locator('.view').first()).toHaveCSS('cursor', 'grabbing');
      await xdotool('mouseup', 1);
    };
    await drag(80, 100);
    await expect.poll(lastDrop).toEqual(['Alpha', [2], 'move']);
    await remote.zoom(1);
    await remote.openOther();
    const search = () => xdotool('search', '--onlyvisible', '--pid', app.process.pid!);
    if (host === 'electron') await expect.poll(async () => (await search()).split('\n')).toHaveLength(2);
    await drag(560, 100);
    await expect.poll(lastDrop).toEqual(['Alpha', null, 'move']);
  });

  await test.step('opening and the trash', async () => {
    expect(await remote.launch(file)).toBe(true);
    await expect.poll(() => existsSync(`${opener}.log`) && readFileSync(`${opener}.log`, 'utf8')).toBe(file);
    await remote.trash(file);
    expect(existsSync(join(scratch, 'data/Trash/files/a $(b).txt'))).toBe(true);
  });
});
