import { Shell, ST, StyledText, SWT, Theme } from 'mullion';
import { describe, expect, it } from 'vitest';
import { highlighterOf, syntaxOf } from '../../../src/workbench/languages/syntax';
import { activeTextEditor } from '../../../src/workbench/text-editor/text-editor';
import { project, start } from '../support';

describe('highlighting', () => {
  it('colours an editor from the worker, through typing and a change of theme', async () => {
    const { driver, display, workbench, find } = await start(project({ 'a.json': '["████"]' }), ['a.json']);
    const { text, document } = activeTextEditor(workbench)!;
    const shows = (colour: string) => {
      const [box, glyph] = [driver.getByRole('textbox', { name: 'a.json' }).bounds, text.getLocationAtOffset(4)];
      const { red, green, blue } = display.getTheme().getColor(colour);
      return (
        driver
          .window()
          .pixelAt(box.x + glyph.x + 4, box.y + glyph.y + 10)
          .join() === [red, green, blue, 255].join()
      );
    };
    await find('button', { name: 'JSON' });
    await driver.waitFor(() => shows('syntaxString'));
    expect([0, 2].map((offset) => syntaxOf(document).kindAt(offset))).toEqual(['code', 'string']);
    display.setTheme(new Theme({ extends: 'light', colors: { syntaxString: '#123456' } }));
    await driver.settle();
    expect(shows('syntaxString')).toBe(true);
    await driver.type('//');
    await driver.waitFor(() => shows('syntaxComment'));

    // Another control with this content shares what is known, and leaves it when it goes.
    const other = new StyledText(new Shell(display), SWT.MULTI);
    other.setContent(document.content);
    highlighterOf(workbench).colour(other, 'json');
    await Promise.resolve();
    expect(other.isListening(ST.LineGetStyle)).toBe(true);
    other.getShell().dispose();
    expect(syntaxOf(document).kindAt(4)).toBe('comment');

    const styles = await highlighterOf(workbench).stylesOf('[\n 12]', 'json');
    expect(styles).toMatchObject([{ start: 3, length: 2, foreground: display.getTheme().getColor('syntaxConstant') }]);
  });

  it('takes the language from the first line, the settings and the user, and remembers a choice', async () => {
    const settings = '{ "files.associations": { "*.tpl": "html", "mail/*.tpl": "ini" } }';
    const at = project({ '.mullion/settings.json': settings, 'a.tpl': '', 'mail/b.tpl': '', run: '' });
    const { driver, workbench, find, click } = await start(at, ['.', 'a.tpl']);
    await find('button', { name: 'HTML' });
    await workbench.editors.open(at('mail/b.tpl'));
    await find('button', { name: 'INI' });

    await click('button', 'INI');
    await driver.type('dotenv');
    await driver.press('Enter');
    await find('button', { name: 'Dotenv' });
    await workbench.editors.close(workbench.editors.all);
    await workbench.editors.open(at('mail/b.tpl'));
    await find('button', { name: 'Dotenv' });

    await workbench.editors.open(at('run'));
    await find('button', { name: 'Plain Text' });
    await driver.insertText('#!/usr/bin/awk -f');
    await find('button', { name: 'AWK' });
  });
});
