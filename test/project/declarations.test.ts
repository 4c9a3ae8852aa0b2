import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { exports as entries } from '../../package.json';

const cwd = join(__dirname, '../..');

test('the published declarations stand on their own, without the DOM', { timeout: 300_000 }, () => {
  execFileSync(process.execPath, [join(cwd, 'node_modules/typescript/bin/tsc'), '--build'], { cwd });
  const roots = Object.values(entries).flatMap((entry) => (typeof entry === 'string' ? [] : join(cwd, entry.types)));
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: ['node'] };
  const program = ts.createProgram(roots, options);
  const own = program.getSourceFiles().filter(({ fileName }) => fileName.includes('/dist/types/'));
  expect(own.length).toBeGreaterThan(roots.length);
  const problems = own.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(
    problems.map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  ).toEqual([]);
});
