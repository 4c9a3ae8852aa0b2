import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import * as toolkit from 'mullion';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { exports as entries } from '../../package.json';
import { setUp } from '../support/ui';

const cwd = join(__dirname, '../..');
const roots = Object.values(entries).flatMap((entry) => (typeof entry === 'string' ? [] : join(cwd, entry.types)));
let program: ts.Program;

beforeAll(() => {
  execFileSync(process.execPath, [join(cwd, 'node_modules/typescript-native/bin/tsc'), '--build'], { cwd });
  program = ts.createProgram(roots, {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: ['node'],
  });
}, 300_000);

test('the published declarations stand on their own, without the DOM', () => {
  const own = program.getSourceFiles().filter(({ fileName }) => fileName.includes('/dist/types/'));
  expect(own.length).toBeGreaterThan(roots.length);
  const problems = own.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(
    problems.map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  ).toEqual([]);
});

function memberNames(object: object | null): string[] {
  return object === null || object === Object.prototype
    ? []
    : [...Object.getOwnPropertyNames(object), ...memberNames(Object.getPrototypeOf(object))];
}

test("a control's members are declared or start with $, so a subclass cannot replace one unawares", async () => {
  const { shell } = await setUp();
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(roots[0]!)!)!);
  const controls = Object.entries(toolkit).filter(
    ([, value]) => typeof value === 'function' && value.prototype instanceof toolkit.Control,
  );
  expect(controls.length).toBeGreaterThan(20);
  const hidden = controls.flatMap(([name, Class]) => {
    const type = checker.getDeclaredTypeOfSymbol(
      checker.getAliasedSymbol(exported.find((symbol) => symbol.name === name)!),
    );
    const members = memberNames(new (Class as typeof toolkit.Canvas)(shell, toolkit.SWT.NONE));
    return members
      .filter((member) => !/^(\$|constructor$)/.test(member) && !type.getProperty(member))
      .map((member) => `${name}.${member}`);
  });
  expect(hidden).toEqual([]);
});

test("every type that the workbench's entry mentions can be imported from an entry", () => {
  const checker = program.getTypeChecker();
  const resolved = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (root: string) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(root)!)!).map(resolved);
  const exported = new Set(roots.flatMap(exportsOf));
  const leaks = new Set<string>();
  for (const owner of exportsOf(join(cwd, entries['./workbench'].types))) {
    const visit = (node: ts.Node): void => {
      const symbol = ts.isTypeReferenceNode(node) && resolved(checker.getSymbolAtLocation(node.typeName)!);
      const isOurs = symbol && symbol.declarations?.[0]?.getSourceFile().fileName.includes('/dist/types/');
      if (isOurs && !(symbol.flags & ts.SymbolFlags.TypeParameter) && !exported.has(symbol))
        leaks.add(`${owner.name}: ${symbol.name}`);
      ts.forEachChild(node, visit);
    };
    owner.declarations?.forEach(visit);
  }
  expect([...leaks]).toEqual([]);
});
