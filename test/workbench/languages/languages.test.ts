import { describe, expect, it } from 'vitest';
import { languageCalled, languageNamed, languageOf, LANGUAGES } from '../../../src/workbench/languages/languages';

describe('languages', () => {
  it.each([
    ['/a/main.ts', '', 'typescript'],
    ['/a/types.d.ts', '', 'typescript'],
    ['/a/MAIN.C', '', 'c'],
    ['/a/tsconfig.base.json', '', 'jsonc'],
    ['/a/CMakeLists.txt', '', 'cmake'],
    ['/a/Dockerfile.dev', '', 'dockerfile'],
    ['/a/Dockerfile.md', '', 'markdown'],
    ['/a/.gitignore', '', 'ignore'],
    ['/a/.env.local', '', 'dotenv'],
    ['/a/syslog.log.2', '', 'log'],
    ['/a/run', '#!/bin/sh -e', 'shellscript'],
    ['/a/run', '#! /usr/bin/env -S A=b python3.12 -u\r', 'python'],
    ['/a/run.rb', '#!/bin/sh', 'ruby'],
    ['/a/run', '#!', 'plaintext'],
    [undefined, '<?xml version="1.0"?>', 'xml'],
    ['/a/constructor', 'hello', 'plaintext'],
  ])('takes %s that starts with "%s" for %s', (path, firstLine, id) => {
    expect(languageOf(path, firstLine).id).toBe(id);
  });

  it('knows a language by the words that people use for it', () => {
    const ids = ['js', 'C++', 'c#', 'Bash', 'yml', 'nonesuch'].map((word) => languageCalled(word)?.id);
    expect(ids).toEqual(['javascript', 'cpp', 'csharp', 'shellscript', 'yaml', undefined]);
    expect(languageNamed('nonesuch').id).toBe('plaintext');
  });

  it('gives each id and each ending to one language', () => {
    const claims = LANGUAGES.flatMap(({ id, extensions }) => [id, ...extensions]);
    expect(claims.filter((claim, index) => claims.indexOf(claim) !== index)).toEqual([]);
  });

  it.each([
    ['python', 'def f():  # why', true],
    ['python', '# note:', false],
    ['html', '<div class="a">', true],
    ['html', '<br>', false],
    ['html', '<p>text</p>', false],
    ['ruby', 'list.each do |item|', true],
    ['ruby', 'def f; 1; end', false],
    ['yaml', 'steps:', true],
    ['makefile', 'A := b', false],
  ])('in %s, "%s" indents the next line: %s', (id, line, indents) => {
    expect(languageNamed(id).indentAfter?.test(line)).toBe(indents);
  });
});
