import { activeTextEditor } from '../../../src/workbench/text-editor/text-editor';
import { start } from '../support';

/** As `start`, with what the tests of documents need. */
export async function startEditing(...args: Parameters<typeof start>) {
  const started = await start(...args);
  const { workbench, driver, find } = started;
  const editor = () => activeTextEditor(workbench)!;
  return {
    ...started,
    editor,
    text: () => editor().document.content.getText(),
    loaded: () => driver.waitFor(() => !editor().document.isLoading),
    /** Chooses from the picker that is open, or about to be. */
    async pick(title: string, typed: string) {
      await find('textbox', { name: title });
      await driver.type(`${typed}\n`);
    },
  };
}
