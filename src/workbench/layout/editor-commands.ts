import type { Command } from '../frame/commands/command';
import type { EditorInput } from '../frame/editor';
import type { EditorGroup } from '../frame/editors/editor-group';
import type { Page } from '../frame/editors/page';
import type { Workbench } from '../frame/workbench';

const MOST_REOPENED = 50;

function closingCommands({ editors }: Workbench): Command[] {
  const { groups } = editors;
  const closed: EditorInput[] = [];
  editors.closed.listen((input) => input.path !== null && closed.push(input) > MOST_REOPENED && closed.shift());
  const closing = (pages: () => Page[]): Pick<Command, 'isEnabled' | 'run'> => ({
    isEnabled: () => pages().length > 0,
    run: () => editors.closePages(pages()),
  });
  const inGroup = (keeps: (page: Page, index: number, group: EditorGroup) => boolean) => (): Page[] =>
    groups.active.pages.filter((page, index) => keeps(page, index, groups.active));
  return [
    {
      id: 'editor.close',
      title: '&Close Editor',
      keys: ['Mod+W', 'Ctrl+F4'],
      place: [
        { menu: '&File', order: 40 },
        { menu: 'tab', order: 0 },
      ],
      ...closing(inGroup((page, _, { selected }) => page === selected)),
    },
    {
      id: 'editor.closeOthers',
      title: 'Close &Other Editors',
      place: { menu: 'tab', order: 1 },
      ...closing(inGroup((page, _, { selected }) => page !== selected)),
    },
    {
      id: 'editor.closeToTheRight',
      title: 'Close Editors to the &Right',
      place: { menu: 'tab', order: 2 },
      ...closing(inGroup((_, index, { nextIndex }) => index >= nextIndex)),
    },
    {
      id: 'editor.closeAll',
      title: 'Close All &Editors',
      keys: ['Mod+K Mod+W'],
      place: [
        { menu: '&File', order: 41 },
        { menu: 'tab', order: 3 },
      ],
      ...closing(() => groups.pages),
    },
    {
      id: 'editor.reopenClosed',
      title: 'Reopen Closed Edi&tor',
      keys: ['Mod+Shift+T'],
      place: { menu: '&File', order: 13 },
      isEnabled: () => closed.length > 0,
      run: () => Promise.all(closed.splice(-1).map((input) => editors.openInput(input))),
    },
  ];
}

async function reopenWith({ editors, picker }: Workbench): Promise<void> {
  const page = editors.groups.active.selected;
  if (!page?.editor || page.path === null) return;
  const { editor, kind } = page;
  const kinds = await editors.kindsFor(page.path);
  const items = kinds.map(({ id, title }) => ({ id, label: title, aside: id === kind ? 'Current' : undefined }));
  const chosen = await picker.pick({ title: `Reopen ${editor.title} with`, items });
  if (chosen) await editors.reopenWith(editor, chosen.id);
}

function groupCommands({ editors }: Workbench): Command[] {
  const { groups } = editors;
  const hasEditor = (): boolean => editors.active !== null;
  const split = (side: 'right' | 'bottom', title: string, key: string, order: number): Command => ({
    id: `editor.split.${side}`,
    title,
    keys: [key],
    icon: 'split-horizontal',
    place: [
      { menu: '&View', order: 30 + order },
      { menu: 'tab', order: 30 + order },
      ...(side === 'right' ? [{ menu: 'editor.tools', order: 90 }] : []),
    ],
    isEnabled: hasEditor,
    run: () => editors.split(side),
  });
  const move = (step: 1 | -1, name: string, key: string): Command => {
    const neighbour = (): EditorGroup | undefined => groups.all[groups.all.indexOf(groups.active) + step];
    return {
      id: `editor.moveTo${name}Group`,
      title: `Move Editor into ${name} Group`,
      keys: [`Mod+Alt+${key}`],
      macKeys: [`Ctrl+Mod+${key}`],
      isEnabled: () => neighbour() !== undefined || groups.active.pages.length > 1,
      run: () => {
        const { selected } = groups.active;
        if (selected) editors.move(selected, neighbour() ?? groups.split(groups.active, step > 0 ? 'right' : 'left'));
      },
    };
  };
  const focus = (name: string, index: number): Command => ({
    id: `editor.focusGroup${index + 1}`,
    title: `Focus ${name} Editor Group`,
    keys: [`Mod+${index + 1}`],
    isEnabled: () => Boolean(groups.all[index]?.selected),
    run: () => Promise.all([groups.all[index]?.selected ?? []].flat().map((page) => editors.showPage(page))),
  });
  const step = (direction: 1 | -1, name: string, keys: string[]): Command => ({
    id: `editor.${name.toLowerCase()}`,
    title: `&${name} Editor`,
    keys,
    repeats: true,
    place: { menu: '&Go', order: 11 - direction },
    isEnabled: () => groups.active.selected !== null,
    run: () => {
      const { pages } = groups;
      const page = pages.at((pages.findIndex((each) => each === groups.active.selected) + direction) % pages.length);
      return page && editors.showPage(page);
    },
  });
  return [
    split('right', 'Split Editor Ri&ght', 'Mod+\\', 0),
    split('bottom', 'Split Editor &Down', 'Mod+K Mod+\\', 1),
    move(1, 'Next', 'Right'),
    move(-1, 'Previous', 'Left'),
    ...['First', 'Second', 'Third'].map(focus),
    step(1, 'Next', ['Ctrl+PageDown']),
    step(-1, 'Previous', ['Ctrl+PageUp']),
  ];
}

/** Closing, splitting and switching editors. */
export function editorCommands(workbench: Workbench): Command[] {
  const { editors } = workbench;
  return [
    ...closingCommands(workbench),
    ...groupCommands(workbench),
    {
      id: 'editor.reopenWith',
      title: 'Reopen Editor &With…',
      place: { menu: 'tab', order: 10 },
      isEnabled: () => Boolean(editors.active?.path) && editors.active?.key === undefined,
      run: () => reopenWith(workbench),
    },
  ];
}
