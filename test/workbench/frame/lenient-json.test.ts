import { getNodeValue } from 'jsonc-parser';
import { expect, test } from 'vitest';
import { readLeniently } from '../../../src/workbench/frame/settings/lenient-json';

const BROKEN = [
  '"b" 2',
  '"b" 2,',
  '"b":',
  '"b": dark',
  '"b": "dark,',
  "'b': 2",
  'b: 2',
  '"b" = 2',
  '"b"',
  '# note',
  '"b": 2;',
];

test.each(BROKEN)('the line %s is reported, and costs no other', (line) => {
  for (const end of ['\n', '\r\n']) {
    const text = ['{', '"a": 1,', line, '', '"c": 3,', '"[go]": {', line, '"d": 4', '}', '}'].join(end);
    const { root, errors } = readLeniently(text);
    expect(getNodeValue(root!)).toMatchObject({ a: 1, c: 3, '[go]': { d: 4 } });
    expect(errors.map(({ offset }) => text.slice(0, offset).split('\n').length)).toEqual(
      expect.arrayContaining([3, 7]),
    );
  }
});

test.each(['['.repeat(40_000), `${'['.repeat(3000)}x`, '{ "a" 1 }'.repeat(5000)])(
  'nonsense %# throws nothing',
  (text) => {
    const { root, errors } = readLeniently(text);
    expect(root?.type === 'null' || errors.length > 0).toBe(true);
  },
);
