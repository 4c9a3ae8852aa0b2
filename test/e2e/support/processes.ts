import { readdirSync, readFileSync } from 'node:fs';

/** A process on Linux. */
export interface Process {
  readonly id: number;
  readonly name: string;
}

/** A file of /proc, which is empty once its process has gone. */
function read(path: string): string {
  try {
    return readFileSync(`/proc/${path}`, 'utf8');
  } catch {
    return '';
  }
}

/** A process's name, state and parent. */
const statusOf = (id: number) => /^\d+ \(([^]*)\) (\S) (\d+)/.exec(read(`${id}/stat`))?.slice(1) ?? [];

/** A process's children, their children, and so on. */
export function descendantsOf(ancestor: number): Process[] {
  const ids = readdirSync('/proc').map(Number).filter(Number.isInteger);
  const all = ids.map((id) => ({ id, status: statusOf(id) }));
  const below = (parent: number): Process[] =>
    all.flatMap(({ id, status }) => (Number(status[2]) === parent ? [{ id, name: status[0]! }, ...below(id)] : []));
  return below(ancestor);
}

/** One that has ended counts as gone, though a container may have nothing that reaps it. */
export const isRunning = ({ id }: Process): boolean => !['Z', 'X', undefined].includes(statusOf(id)[1]);
