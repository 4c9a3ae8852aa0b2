import { createPace } from '../../documents/pace';
import { pathFromBytes, systemPath } from '../../files/file-names';
import type { Processes } from '../../frame/processes';
import { UserError } from '../../frame/user-error';

/** A hook may print without end. The last of it tells what went wrong. */
const MOST_MESSAGE_BYTES = 256 * 1024;
/** A hook may leave a program running that keeps git's messages open, so their end is awaited only so long. */
const LAST_WORDS_MS = 500;
// eslint-disable-next-line no-control-regex -- it removes the colours that hooks print
const COLOURS = /\x1b\[[\d;]*[a-zA-Z]/g;

const ENVIRONMENT = {
  // Otherwise a status takes the index's lock, and the user's own git fails on it.
  GIT_OPTIONAL_LOCKS: '0',
  GIT_TERMINAL_PROMPT: '0',
  GIT_EDITOR: ':',
  // A git that started the workbench as its editor has set these for another repository.
  GIT_DIR: undefined,
  GIT_COMMON_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
};

/** Git has ended with a failure. */
export class GitError extends UserError {
  /** `output` is all that git and its hooks said. */
  constructor(readonly output: string) {
    super(`Git: ${output.replace(/^(fatal|error): /gm, '')}`);
  }
}

/** How one command is run. */
export interface RunOptions {
  readonly input?: string | Buffer;
  readonly signal?: AbortSignal;
  readonly env?: Readonly<Record<string, string>>;
  /** Gets what git and its hooks said besides the output, if it succeeds. */
  readonly onSaid?: (text: string) => void;
}

/** Names as git reads them from its input, where any bytes can pass. */
export function nameList(names: readonly string[], end = '\0'): Buffer {
  return Buffer.from(systemPath(names.join(end) + end));
}

/** Whether a name can be an argument, which Node always encodes as UTF-8. */
export function canBeArgument(name: string): boolean {
  return typeof systemPath(name) === 'string';
}

/** The user's git, in one folder. Once `lifetime` is aborted, what runs is ended and nothing more starts. */
export class Git {
  constructor(
    private readonly processes: Processes,
    readonly program: string,
    readonly folder: string,
    readonly lifetime: AbortSignal,
  ) {}

  /** The same git in another folder. */
  within(folder: string): Git {
    return new Git(this.processes, this.program, folder, this.lifetime);
  }

  /** A command's output as it comes. Git waits while it is not read, and is ended if the reader leaves early. */
  async *stream(args: readonly string[], { input = '', signal, env, onSaid }: RunOptions = {}): AsyncGenerator<Buffer> {
    const signals = signal ? [this.lifetime, signal] : [this.lifetime];
    const checkAborted = (): void => signals.forEach((each) => each.throwIfAborted());
    checkAborted();
    const child = this.processes.spawn(this.program, args, { cwd: this.folder, env: { ...ENVIRONMENT, ...env } });
    const end = (): void => void this.processes.end(child).then(() => child.stdout.destroy());
    for (const each of signals) each.addEventListener('abort', end);
    let said = Buffer.alloc(0);
    child.stderr.on('data', (bytes: Buffer) => (said = Buffer.concat([said, bytes]).subarray(-MOST_MESSAGE_BYTES)));
    const ended = new Promise<Error | number | null>((resolve) => {
      child.on('error', resolve).on('close', resolve);
      child.on('exit', (status) => setTimeout(resolve, LAST_WORDS_MS, status).unref());
    });
    child.stdin.end(input);
    try {
      yield* child.stdout as AsyncIterable<Buffer>;
      const outcome = await ended;
      if (outcome instanceof Error)
        throw new GitError(`${this.program} cannot run in ${this.folder}: ${outcome.message}`);
      const text = said.toString().replace(COLOURS, '').trim();
      if (outcome !== 0) throw new GitError(text || `It gave no reason, and ended with status ${outcome}.`);
      onSaid?.(text);
    } finally {
      for (const each of signals) each.removeEventListener('abort', end);
      end();
      checkAborted();
    }
  }

  /** All of a command's output, without its last line end. */
  async run(args: readonly string[], options?: RunOptions): Promise<string> {
    const chunks: Buffer[] = [];
    for await (const chunk of this.stream(args, options)) chunks.push(chunk);
    return pathFromBytes(Buffer.concat(chunks)).replace(/\n$/, '');
  }

  /** The fields of an output that ends each with a zero byte, some at a time, with pauses for the window. */
  async *fields(args: readonly string[], options?: RunOptions): AsyncGenerator<string[]> {
    const pace = createPace();
    let rest = Buffer.alloc(0);
    for await (const chunk of this.stream(args, options)) {
      const bytes = Buffer.concat([rest, chunk]);
      const end = bytes.lastIndexOf(0);
      rest = bytes.subarray(end + 1);
      if (end >= 0) yield pathFromBytes(bytes.subarray(0, end)).split('\0');
      await pace();
    }
  }
}
