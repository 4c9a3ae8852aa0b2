import { Icon } from 'mullion';
import type { Workbench } from '../frame/workbench';
import type { Repository } from './repository/repository';
import { runTask } from './tasks';

/** The picker gets those with the newest commits. */
const MOST_BRANCHES = 5000;
const FORMAT = ['refname', 'symref', 'committerdate:relative', 'subject'].map((field) => `%(${field})`).join('%00');
const NOT_IN_A_NAME = /[\0- \x7f~^:?*[\\]|\.\.|@\{|\/\/|^[-/]|(^|\/)\.|\.lock(\/|$)|[./]$|^(HEAD|@)$/;

interface Branch {
  readonly name: string;
  readonly isRemote: boolean;
  readonly age: string;
  readonly subject: string;
}

async function listBranches({ git }: Repository): Promise<Branch[]> {
  const order = ['--sort=-committerdate', `--count=${MOST_BRANCHES}`];
  const lines = await git.run(['for-each-ref', `--format=${FORMAT}`, ...order, 'refs/heads', 'refs/remotes']);
  return lines.split('\n').flatMap((line) => {
    const [ref = '', target, age = '', subject = ''] = line.split('\0');
    const [, place, name] = /^refs\/(heads|remotes)\/(.+)/.exec(ref) ?? [];
    return name && !target ? [{ name, isRemote: place === 'remotes', age, subject }] : [];
  });
}

/** Asks for a name, and switches to a new branch of it at the present commit. */
export async function createBranch(workbench: Workbench, repository: Repository): Promise<void> {
  const listing = listBranches(repository);
  workbench.shell.holdInput(listing.catch(() => {}));
  const taken = new Set((await listing).flatMap(({ name, isRemote }) => (isRemote ? [] : name)));
  const name = await workbench.picker.input({
    title: 'Create Branch',
    validate(text) {
      if (text === '') return 'Type a name for the new branch.';
      if (taken.has(text)) return `There is already a branch "${text}".`;
      const [bad] = NOT_IN_A_NAME.exec(text) ?? [];
      return bad && `Git does not allow ${bad === ' ' ? 'a space' : `"${bad}"`} there in a branch's name.`;
    },
  });
  if (name) await runTask(workbench, repository, `Creating ${name}`, ['switch', `--create=${name}`]);
}

/** Asks for a branch, and switches to it. A remote one gets a local branch that tracks it. */
export async function switchBranch(workbench: Workbench, repository: Repository): Promise<void> {
  const listing = listBranches(repository);
  workbench.shell.holdInput(listing.catch(() => {}));
  const all = await listing;
  const local = all.filter(({ isRemote }) => !isRemote);
  const names = new Set(local.map(({ name }) => name));
  const remote = all.filter(({ name, isRemote }) => isRemote && !names.has(name.slice(name.indexOf('/') + 1)));
  const branches = [...local, ...remote].map((branch) => ({
    label: branch.name,
    detail: branch.subject,
    aside: branch.age,
    icon: Icon.named(branch.isRemote ? 'cloud' : branch.name === repository.status.branch ? 'check' : 'git-branch'),
    args: branch.isRemote ? ['--track', `refs/remotes/${branch.name}`] : ['--no-guess', '--', branch.name],
  }));
  const create = { label: 'Create Branch…', icon: Icon.named('add'), args: null };
  const chosen = await workbench.picker.pick({ title: 'Switch Branch', items: [create, ...branches] });
  // Left to itself, git silently replaces an ignored file, such as .env, that the other branch tracks.
  const start = ['switch', '--no-overwrite-ignore'];
  if (chosen?.args) await runTask(workbench, repository, `Switching to ${chosen.label}`, [...start, ...chosen.args]);
  else if (chosen) await createBranch(workbench, repository);
}
