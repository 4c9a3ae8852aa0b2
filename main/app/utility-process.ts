import { utilityProcess } from 'electron';
import type { Fork } from '../../src/workbench/index';

/** Forks without the RunAsNode fuse, which packaging turns off. */
export const forkUtility: Fork = (script, env, listener) => {
  const child = utilityProcess.fork(script, [], { env, stdio: 'ignore', serviceName: 'Mullion helper' });
  child.on('message', (message) => listener.message(message));
  child.on('exit', () => listener.ended());
  // It cannot be ended before it has started, and has no id again once it has ended.
  const kill = (): void => void (child.pid === undefined ? child.once('spawn', kill) : child.kill());
  return { send: (message) => child.postMessage(message), kill };
};
