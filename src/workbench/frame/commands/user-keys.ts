import type { Node } from 'jsonc-parser';
import { getNodeValue } from 'jsonc-parser';
import { asRecord } from '../json';
import type { ConfigFile, Mistake } from '../settings/config-file';
import { UserError } from '../user-error';
import type { Commands, UserKey } from './commands';
import { KeyBinding } from './key-binding';

function readEntry(node: Node, commands: Commands): UserKey {
  const { key, command, when, args } = asRecord(getNodeValue(node));
  if (typeof command !== 'string') throw new UserError('an entry needs a "command"');
  const removes = command.startsWith('-');
  const id = removes ? command.slice(1) : command;
  if (!commands.get(id)) throw new UserError(`there is no command "${id}"`);
  if (typeof key !== 'string' && !(removes && key === undefined)) throw new UserError('an entry needs a "key"');
  const { scopes } = commands;
  const scope = scopes.find((each) => each === when);
  if (when !== undefined && !scope) throw new UserError(`"when" must be one of ${scopes.join(', ')}`);
  return { command: id, key: key === undefined ? undefined : new KeyBinding(key), removes, scope, argument: args };
}

/** Applies every entry of `keybindings.json` that is right, and returns what is wrong with the others. */
export function applyUserKeys(file: ConfigFile, commands: Commands): Mistake[] {
  const keys: UserKey[] = [];
  const mistakes: Mistake[] = [];
  for (const node of file.entries) {
    try {
      keys.push(readEntry(node, commands));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      mistakes.push({ offset: node.offset, message: error.message });
    }
  }
  commands.setUserKeys(keys);
  return mistakes;
}
