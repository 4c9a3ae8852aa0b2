import { startEditing } from '../documents/support';
import { project } from '../support';

/** Starts the workbench in a folder with these files, with what the tests of searching need. */
export async function open(files: Parameters<typeof project>[0], paths: string[] = []) {
  const at = project(files);
  const app = await startEditing(at, ['.', ...paths]);
  const says = (text: string) => app.driver.waitFor(() => app.driver.outline().includes(text));
  const search = async (text: string, ...toggles: string[]) => {
    await app.workbench.commands.run('search.replaceInFiles');
    for (const key of toggles) await app.driver.press(key);
    await app.driver.type(`${text}\n`);
  };
  const replaceWith = async (template: string) => {
    await app.click('textbox', 'Replace');
    await app.driver.type(template);
  };
  const replaceAll = async (template: string) => {
    await replaceWith(template);
    await app.driver.press('Control+Alt+Enter');
    await app.answer('Replace');
  };
  return { ...app, at, says, search, replaceWith, replaceAll };
}
