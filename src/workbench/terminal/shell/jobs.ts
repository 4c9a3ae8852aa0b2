import { execFile } from 'node:child_process';
import { readdir, readFile } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

/** How long programs have after the hang-up, as a shell needs to write its history and vim its swap file. */
const GRACE_MS = 1000;
const POLL_MS = 25;
/** A job can start another between being listed and being killed. */
const KILL_ROUNDS = 20;
const FILES_AT_ONCE = 64;

interface Process {
  readonly id: number;
  readonly parent: number;
  readonly session: number;
}

async function readProcess(id: string): Promise<Process[]> {
  const stat = await readFile(`/proc/${id}/stat`, 'latin1').catch(() => '');
  // The name comes before these, in brackets, and may hold anything.
  const [state, parent, , session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return !state || state === 'Z' ? [] : [{ id: Number(id), parent: Number(parent), session: Number(session) }];
}

async function listProcesses(): Promise<Process[]> {
  if (process.platform !== 'linux') {
    // The `ps` of macOS does not tell the session. The group stands in for it.
    const { stdout } = await promisify(execFile)('/bin/ps', ['-A', '-o', 'pid=', '-o', 'ppid=', '-o', 'pgid=']);
    const rows = [...stdout.matchAll(/(\d+) +(\d+) +(\d+)/g)];
    return rows.map(([, id, parent, group]) => ({ id: Number(id), parent: Number(parent), session: Number(group) }));
  }
  const ids = (await readdir('/proc')).filter((name) => /^\d+$/.test(name));
  const all: Process[] = [];
  while (ids.length > 0) all.push(...(await Promise.all(ids.splice(0, FILES_AT_ONCE).map(readProcess))).flat());
  return all;
}

/** The processes of some sessions, and all that descend from them. A session that one of those leads joins the set. */
async function membersOf(sessions: Set<number>): Promise<number[]> {
  const all = await listProcesses();
  const members = new Set(all.filter(({ session }) => sessions.has(session)));
  for (const { id, session } of members) {
    if (id === session) sessions.add(id);
    for (const each of all) if (each.parent === id) members.add(each);
  }
  return [...members].map(({ id }) => id);
}

function send(ids: readonly number[], signal: NodeJS.Signals): void {
  for (const id of ids) {
    try {
      process.kill(id, signal);
    } catch {
      // It has ended by itself, or is another user's.
    }
  }
}

/** Hangs up on a shell and all its jobs, and kills those that stay. Each job has a process group of its own. */
export async function endJobs(shell: number): Promise<void> {
  const sessions = new Set([shell]);
  let members = await membersOf(sessions);
  send(members, 'SIGHUP');
  // A stopped job must run to hear it.
  send(members, 'SIGCONT');
  const deadline = performance.now() + GRACE_MS;
  for (let kills = 0; members.length > 0 && kills < KILL_ROUNDS; members = await membersOf(sessions)) {
    if (performance.now() > deadline) {
      send(members, 'SIGKILL');
      kills++;
    }
    await sleep(POLL_MS);
  }
}
