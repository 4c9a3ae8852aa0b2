import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const pathOf = (name: string) => fileURLToPath(new URL(name, import.meta.url));

test('a wrong attribute, column, value type or field of an event is a compile error', () => {
  const { config } = ts.readConfigFile(pathOf('../../tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, pathOf('../..'));
  const files = ['cells/typed-attributes.ts', 'core/typed-events.ts'].map(pathOf);
  const program = ts.createProgram(files, { ...options, composite: false, noEmit: true });
  const faults = files.flatMap((file) => program.getSemanticDiagnostics(program.getSourceFile(file)));
  const described = faults.map(({ file, start = 0, messageText }) => ({
    file: file!.fileName,
    line: file!.getLineAndCharacterOfPosition(start).line + 1,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
  expect(described).toEqual([]);
});
