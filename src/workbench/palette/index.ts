import { type Command, fullTitle } from '../frame/commands/command';
import { asStrings, withLatest } from '../frame/json';
import { filterItems } from '../frame/picker/fuzzy';
import type { PickResult } from '../frame/picker/pick-item';
import type { Feature, Workbench } from '../frame/workbench';

const MOST_RECENT = 10;

/** The commands that were last run from here come first. */
function listCommands({ commands, state }: Workbench): PickResult[] {
  const recent = asStrings(state.get('recentCommands'));
  const ageOf = ({ id }: Command): number => (recent.includes(id) ? recent.indexOf(id) : MOST_RECENT);
  return commands.all
    .filter((command) => !command.isUnlisted && (command.isEnabled?.() ?? true))
    .map((command) => ({ command, label: fullTitle(command) }))
    .sort((a, b) => ageOf(a.command) - ageOf(b.command) || a.label.localeCompare(b.label))
    .map(({ command, label }) => ({
      label,
      detail: command.isChecked?.() ? 'on' : undefined,
      aside: commands.keyLabelOf(command.id),
      run: () => {
        state.update('recentCommands', (stored) => withLatest(stored, command.id, MOST_RECENT));
        return commands.run(command.id);
      },
    }));
}

/** What other editors call "Toggle Word Wrap" is a plain name here, with a mark in the menu. */
function search(all: readonly PickResult[], text: string): PickResult[] {
  const found = filterItems(all, text);
  const name = /^\s*toggle\s+(\S.*)/i.exec(text)?.[1];
  const others = all.filter(({ label }) => !found.some((each) => each.label === label));
  return name === undefined ? found : [...found, ...filterItems(others, name)];
}

/** Every command by name, after `>` in the picker. */
export const palette: Feature = (workbench) => {
  const { commands, picker, statusBar } = workbench;
  picker.addProvider({
    prefix: '>',
    title: 'Run a command',
    query: (text) => search(listCommands(workbench), text),
  });
  commands.register({
    id: 'palette.open',
    title: '&Command Palette…',
    keys: ['Mod+Shift+P', 'F1'],
    isUnlisted: true,
    place: { menu: '&View', order: 0 },
    run: () => picker.open('>'),
  });
  const chord = statusBar.add({ side: 'start', order: 90 });
  commands.dispatcher.chordBegun.changed.listen((key) => chord.set(key && `${key} was pressed. Press the second key.`));
};
