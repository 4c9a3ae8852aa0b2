import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const pathOf = (name: string) => fileURLToPath(new URL(name, import.meta.url));

test('a wrong attribute, column or value type is a compile error', () => {
  const { config } = ts.readConfigFile(pathOf('../../../tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, pathOf('../../..'));
  const file = pathOf('typed-attributes.ts');
  const program = ts.createProgram([file], { ...options, composite: false, noEmit: true });
  const faults = program.getSemanticDiagnostics(program.getSourceFile(file));
  const described = faults.map(({ file, start = 0, messageText }) => ({
    line: file!.getLineAndCharacterOfPosition(start).line + 1,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
  expect(described).toEqual([]);
});
