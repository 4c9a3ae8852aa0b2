import { randomUUID } from 'node:crypto';
import type { Workbench } from '../frame/workbench';
import { OUTPUT_KIND } from './open';
import { GitError } from './repository/git';
import type { Repository } from './repository/repository';

const TOPIC = 'git';
/** So much of an output is in the message, and the rest behind its button. */
const [SHOWN_LINES, SHOWN_CHARACTERS] = [4, 400];
const NO_IDENTITY =
  'Git does not know who you are. Run git config --global user.name "NAME" and git config --global user.email "ADDRESS", then try again.';

function showOutput(workbench: Workbench, severity: 'error' | 'info', heading: string, output: string): void {
  const lines = output.split('\n').filter((line) => line.trim() !== '');
  const end = lines.slice(-SHOWN_LINES).join('\n').slice(-SHOWN_CHARACTERS);
  // The commands that git suggests are the same in every language.
  const lacksIdentity = severity === 'error' && output.includes('git config --global user.email');
  const open = (): unknown =>
    workbench.editors.openInput({ kind: OUTPUT_KIND, path: null, key: randomUUID(), state: output });
  workbench.notifications.show({
    severity,
    topic: TOPIC,
    message: lacksIdentity ? NO_IDENTITY : `${heading} ${end}`,
    actions: end === lines.join('\n') ? [] : [{ title: 'Show Output', run: open }],
  });
}

/** Runs a git command that changes the repository, as a task that can be cancelled. Shows what it says, and tells whether it succeeded. */
export async function runTask(
  workbench: Workbench,
  repository: Repository,
  title: string,
  args: readonly string[],
  input?: string | Buffer,
): Promise<boolean> {
  workbench.notifications.dismiss(TOPIC);
  let said = '';
  try {
    await workbench.tasks.run(title, ({ signal }) =>
      repository.write(() => repository.git.run(args, { input, signal, onSaid: (text) => (said = text) })),
    );
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    showOutput(workbench, 'error', `${title} failed.`, error.output);
    return false;
  }
  if (said && args[0] === 'commit') showOutput(workbench, 'info', 'Committed.', said);
  return true;
}
