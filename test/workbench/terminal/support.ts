import { mkdirSync, writeFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { project, start } from '../support';

/** A folder whose user has a bash that reads no profile and writes no history. */
export function terminalProject(files: Record<string, string> = {}, settings: object = {}) {
  const at = project({ 'a.txt': 'one\ntwo\nthree\n', ...files });
  const shellArgs = ['PS1=$ ', 'HISTFILE=', 'INPUTRC=/dev/null', 'bash', '--norc'];
  mkdirSync(at('../user-data'));
  const all = { 'terminal.shell': 'env', 'terminal.shellArgs': shellArgs, ...settings };
  writeFileSync(at('../user-data/settings.json'), JSON.stringify(all));
  return at;
}

export async function startWithTerminal(at = terminalProject(), options: Parameters<typeof start>[2] = {}) {
  const started = await start(at, ['.'], options);
  const { driver, workbench, display } = started;
  onTestFinished(async () => void (display.isDisposed() || (await workbench.quit())));
  const screen = () => driver.getByRole('textbox', { name: /^Terminal/ });
  /** Waits until the screen's text matches. */
  const shows = (pattern: RegExp) =>
    driver.waitFor(() => {
      const { value } = screen().node.text!;
      const match = pattern.exec(value);
      if (!match) throw new Error(`${pattern} is not in ${JSON.stringify(value)}`);
      return match;
    });
  return {
    ...started,
    at,
    screen,
    shows,
    open: () => driver.press('Control+`').then(() => shows(/^\$ $/)),
    run: (command: string) => driver.insertText(`${command}\r`),
  };
}
