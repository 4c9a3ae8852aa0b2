import { expect } from 'vitest';
import { activeTextEditor } from '../../../src/workbench/text-editor/text-editor';
import { project, start } from '../support';
import { mark, parse } from './support';

/** Starts the workbench on one file, whose text has its selections marked as `parse` reads them. */
export async function edit(name: string, marked: string, others: Record<string, string> = {}) {
  const { text: content, selections } = parse(marked);
  const at = project({ [name]: content, ...others });
  const app = await start(at, ['.', name]);
  await app.find('textbox', { name });
  const editor = activeTextEditor(app.workbench)!;
  const { text } = editor;
  if (selections.length > 0) text.setSelections(selections);
  text.setFocus();
  await app.driver.settle();
  return {
    ...app,
    at,
    editor,
    text,
    shown: () => mark(text.getText(), text.getSelections()),
    press: async (...keys: string[]) => {
      for (const key of keys) await app.driver.press(key);
    },
    /** Waits until what `read` returns is equal to `expected`. */
    until: <T>(read: () => T, expected: T) => app.driver.waitFor(() => (expect(read()).toEqual(expected), true)),
  };
}
