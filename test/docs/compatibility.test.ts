import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as toolkit from 'mullion';
import { expect, test } from 'vitest';

const ROOT = join(__dirname, '../..');
const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const captures = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, found]) => found!);

/** The methods of each of SWT's classes, by a name such as `widgets.Button`. */
const SWT_CLASSES = new Map(
  captures(read('test/docs/swt-classes.txt'), /^(\w.*)$/gm).map((line) => {
    const [name, ...methods] = line.split(' ');
    return [name!, methods];
  }),
);

/** From the source, since types leave no trace at run time. */
function exportsOf(path: string): string[] {
  const source = read(path);
  return [
    ...captures(source, /export \* from '(.*)'/g).flatMap((from) => exportsOf(join(path, '..', `${from}.ts`))),
    ...captures(source, /export (?:type )?\{([^}]*)\}/g).flatMap((list) => captures(list, /(\w+)\s*(?:,|$)/g)),
  ];
}

const LISTED = read('docs/compatibility.md')
  .split("## SWT's classes")[1]!
  .split('\n### ')
  .slice(1)
  .flatMap((section) => {
    const groups = [
      [/Present: ([^.]*)\./.exec(section)![1]!, 'Present'],
      ...[...section.matchAll(/^\| (`.*?`) +\| (Different|Absent) /gm)].map((row) => row.slice(1)),
    ];
    return groups.flatMap(([names, status]) =>
      captures(names!, /`(\w+)`/g).map((name) => ({ name, status, fullName: `${section.split('\n')[0]}.${name}` })),
    );
  });

test("the table lists each of SWT's classes once, under its package", () => {
  expect(LISTED.map(({ fullName }) => fullName).sort()).toEqual([...SWT_CLASSES.keys()].sort());
});

test('a class is exported unless it is listed as absent, and only then', () => {
  const exported = new Set(exportsOf('src/toolkit/index.ts'));
  expect(Object.keys(toolkit).filter((name) => !exported.has(name))).toEqual([]);
  expect(LISTED.filter(({ name, status }) => exported.has(name) === (status === 'Absent'))).toEqual([]);
});

test("a class that is listed as present has each of SWT's methods", () => {
  const missing = LISTED.filter(({ status }) => status === 'Present').flatMap(({ name, fullName }) => {
    const Class: unknown = Reflect.get(toolkit, name);
    if (typeof Class !== 'function') return [];
    const has = (method: string) => (method.startsWith('+') ? method.slice(1) in Class : method in Class.prototype);
    return SWT_CLASSES.get(fullName)!
      .filter((method) => !has(method))
      .map((method) => `${name}.${method}`);
  });
  expect(missing).toEqual([]);
});

test('a method that the table calls missing is missing', () => {
  const rows = [...read('docs/compatibility.md').matchAll(/^\| (`.*?`) +\| Different +\|(.*)/gm)];
  const there = rows.flatMap(([, names, text]) => {
    const denied = captures(text!, /\b[Nn]o ((?:[^.`]|`[^`]*`)*)/g).flatMap((clause) => captures(clause, /`(\w+)`/g));
    return captures(names!, /`(\w+)`/g).flatMap((name) => {
      const Class = Reflect.get(toolkit, name) as { prototype: object } | undefined;
      // Some are only types.
      if (!Class) return [];
      return denied.filter((method) => method in Class || method in Class.prototype).map((each) => `${name}.${each}`);
    });
  });
  expect(there).toEqual([]);
});
