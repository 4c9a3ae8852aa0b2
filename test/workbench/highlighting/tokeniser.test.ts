import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { packagePath } from '../../../src/workbench/frame/workers';
import { kindOf, lookAt } from '../../../src/workbench/highlighting/runs';
import { tokeniser } from '../../../src/workbench/highlighting/tokeniser';
import { LANGUAGES, PLAIN_TEXT } from '../../../src/workbench/languages/languages';
import { coloured } from './support';

async function runsOf(language: string, code: string) {
  const { runs } = await tokeniser.tokenise({ text: -1, language, state: 0, lines: code.split('\n') });
  tokeniser.forget(-1);
  return runs;
}

describe('the tokeniser', () => {
  it('has a grammar for every language, which agrees with the table about comments', async () => {
    const wrong: string[] = [];
    for (const { id, comments } of LANGUAGES.filter((language) => language !== PLAIN_TEXT)) {
      const [open, close = ''] = comments.line ? [comments.line] : (comments.block ?? []);
      const code = `${id === 'php' ? '<?php ' : ''}${open ?? ''} note ${close}`;
      const look = lookAt((await runsOf(id, code))[0]!, code.indexOf('note'));
      if ((kindOf(look ?? 0) === 'comment') !== (open !== undefined)) wrong.push(id);
    }
    expect(wrong).toEqual([]);
  });

  it('ships the terms of every grammar that it took from elsewhere', () => {
    const read = (name: string) => readFileSync(packagePath('dist', 'grammars', name), 'utf8');
    const terms = read('NOTICE.txt')
      .match(/^(Files: .*|\w+\.json, from .*)/gm)!
      .join(' ');
    const names = Object.keys((JSON.parse(read('index.json')) as { scopes: object }).scopes);
    expect(names.filter((name) => !` ${terms}`.includes(` ${name}.json`))).toEqual(['ignore', 'php-page']);
  });

  it.each([
    ['typescript', 'let é: Set = f("😀\\n"); // x', { Keyword: 'let', Type: 'Set', Function: 'f', Escape: '\\n' }],
    ['json', '{"a": "b", "c": null}', { Property: '"a" "c"', String: '"b"', Constant: 'null' }],
    ['python', 'a = """\ndef f(): pass', { String: 'def f(): pass' }],
    ['html', '<script>\nreturn 1', { Keyword: 'return', Constant: '1' }],
    ['php', '<p>if</p><?php if ($a) ?><b>', { Tag: 'p p b', Keyword: '<?php if ?>', Variable: '$a' }],
    ['markdown', '```toml\nkey = "text"', { Property: 'key', String: '"text"' }],
    ['markdown', '> - ```JSON\n>   [1]', { Constant: '1' }],
    ['markdown', '```json\n"open\n```\n# Title', { Function: '# Title' }],
    ['markdown', '````text\n```json\n[1]', {}],
    ['markdown', '```nonesuch\n[1]', {}],
    ['markdown', '---\ntitle: 1', { Property: 'title', Constant: '1' }],
  ])('colours the last line of %s: %j', async (language, code, expected) => {
    const found = coloured(code.split('\n').at(-1)!, (await runsOf(language, code)).at(-1)!);
    expect(found).toMatchObject(expected);
    if (Object.keys(expected).length === 0) expect(found).toEqual({});
  });

  it('takes the code inside a template for code', async () => {
    const code = 'a`b${c}` /* d */';
    const [runs] = await runsOf('typescript', code);
    const kinds = [...'abcd'].map((letter) => kindOf(lookAt(runs!, code.indexOf(letter))!));
    expect(kinds).toEqual(['code', 'string', 'code', 'comment']);
  });
});
