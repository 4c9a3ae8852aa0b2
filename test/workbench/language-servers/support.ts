import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { activeTextEditor } from '../../../src/workbench/text-editor/text-editor';
import { type project, start } from '../support';

type At = ReturnType<typeof project>;

export interface Heard {
  readonly pid?: number;
  readonly id?: unknown;
  readonly method?: string;
  readonly params?: Record<string, unknown>;
  readonly result?: unknown;
}

export const range = (line: number, from: number, to: number, lastLine = line) => ({
  start: { line, character: from },
  end: { line: lastLine, character: to },
});

/** Pixels are most of what these tests cost. */
const SMALL = { width: 800, height: 500 };

/** Gives the folder settings of its own. */
export function configure(at: At, settings: object): void {
  mkdirSync(at('.mullion'), { recursive: true });
  writeFileSync(at('.mullion', 'settings.json'), JSON.stringify(settings));
}

/** Has the fake server serve plain text, which needs no grammar. */
export function useFake(at: At, behaviour: string, answers: object = {}, settings: object = {}): void {
  const command = [join(import.meta.dirname, 'fake-server.cjs'), behaviour, JSON.stringify(answers)];
  const fake = { command: [process.execPath, ...command], languages: ['plaintext'], settings: { a: { b: 7 } } };
  configure(at, { 'languageServers.servers': { fake }, ...settings });
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Opens the folder and a file in it. */
export async function open(at: At, file: string, { isTrusted = true } = {}) {
  mkdirSync(at('../user-data'));
  writeFileSync(
    at('../user-data/state.json'),
    JSON.stringify({ version: 1, values: { window: SMALL, trustedFolders: isTrusted ? [at()] : [] } }),
  );
  writeFileSync(at('../user-data/settings.json'), '{ "git.enabled": false }');
  const app = await start(at, ['.', file]);
  const { driver, workbench } = app;
  // No server may write into the folder while that is removed.
  onTestFinished(async () => {
    if (!workbench.shell.isDisposed()) workbench.trust.revoke();
    await workbench.processes.endAll();
  });

  const editor = () => activeTextEditor(workbench)!;
  const log = at('..', 'heard.jsonl');
  const heard = (): Heard[] =>
    (existsSync(log) ? readFileSync(log, 'utf8').split('\n').slice(0, -1) : []).map(
      (line) => JSON.parse(line) as Heard,
    );
  return {
    ...app,
    editor,
    heard,
    text: () => editor().document.content.getText(),
    /** Puts the caret just after the first character of some text. */
    goTo: (text: string) => editor().text.setCaretOffset(editor().document.content.getText().indexOf(text) + 1),
    hears: (method: string) => driver.waitFor(() => heard().findLast((each) => each.method === method) ?? false),
    shows: (button: string) => driver.waitFor(() => app.status().includes(button)),
    /** Waits for a text anywhere in the window. */
    says: (text: string) => driver.waitFor(() => driver.outline().includes(text)),
    popup: async (name: string) => (await app.find('textbox', { name })).node.text!.value,
    rows: (name: string) =>
      driver
        .getByRole('tree', { name })
        .getAllByRole('treeitem')
        .map(({ node }) => node.name),
    suggestions: () => driver.getAllByRole('option').map(({ node }) => node.name),
  };
}
