import { type FileDelta, kindOf } from '../repository/change';
import { canBeArgument, type Git, nameList } from '../repository/git';

const FORMAT = ['%H', '%P', '%aN', '%at', '%D', '%s'];
/** The user's configuration must not add to the output, or change it. */
const PLAIN = ['-z', '--no-color', '--no-show-signature', '--no-ext-diff', '--encoding=UTF-8', '--decorate=short'];
const FILES = ['--raw', '--find-renames'];
const SUBMODULE_MODE = '160000';

/** One commit of a history. */
export interface Commit {
  readonly hash: string;
  readonly parent: string | undefined;
  readonly author: string;
  readonly date: Date;
  /** The branches and tags at it. */
  readonly refs: readonly string[];
  readonly subject: string;
  /** In the history of a file: what happened to that. */
  file?: FileDelta;
}

async function* oneByOne(batches: AsyncIterable<string[]>): AsyncGenerator<string, void> {
  for await (const batch of batches) yield* batch;
}

async function take(fields: AsyncIterator<string, void>): Promise<string> {
  return (await fields.next()).value ?? '';
}

/** Reads the names that follow a record such as `:100644 100644 a1b2c3 d4e5f6 R90`. */
async function readDelta(record: string, fields: AsyncIterator<string, void>): Promise<FileDelta> {
  const kind = kindOf(record.charAt(record.lastIndexOf(' ') + 1));
  const from = kind === 'renamed' || kind === 'copied' ? await take(fields) : undefined;
  return {
    kind,
    from,
    name: await take(fields),
    isRepository: record.split(' ', 2).some((mode) => mode.endsWith(SUBMODULE_MODE)),
  };
}

/** The commits from one back, or only those of a file, through its renames. Git reads on only as they are asked for. */
export async function* readLog(
  git: Git,
  tip: string,
  name: string | null,
  signal: AbortSignal,
): AsyncGenerator<Commit, void> {
  const args = ['--literal-pathspecs', 'log', ...PLAIN, `--format=${FORMAT.join('%x00')}`, tip];
  const input = name === null || canBeArgument(name) ? undefined : nameList(['--', name], '\n');
  if (name !== null) args.push('--follow', '--root', ...FILES, ...(input ? ['--stdin'] : ['--', name]));
  const fields = oneByOne(git.fields(args, { input, signal }));
  let last: Commit | undefined;
  for await (const field of fields) {
    if (last && field.trimStart().startsWith(':')) {
      last.file = await readDelta(field, fields);
      continue;
    }
    if (last) yield last;
    const [parents, author, time] = [await take(fields), await take(fields), await take(fields)];
    const refs = (await take(fields))
      .split(', ')
      .flatMap((ref) => (ref.endsWith('/HEAD') ? [] : ref.replace(/^(HEAD -> |tag: )/, '') || []));
    last = {
      hash: field,
      parent: parents.split(' ')[0] || undefined,
      author,
      date: new Date(Number(time) * 1000),
      refs,
      subject: await take(fields),
    };
  }
  if (last) yield last;
}

/** The files that a commit changed. A merge is compared with its first parent. */
export async function readFiles(git: Git, { hash, parent }: Commit): Promise<FileDelta[]> {
  const fields = oneByOne(
    git.fields(['diff-tree', '-r', '-z', '--no-commit-id', ...FILES, parent ?? '--root', hash, '--']),
  );
  const files: FileDelta[] = [];
  for await (const record of fields) files.push(await readDelta(record, fields));
  return files;
}
