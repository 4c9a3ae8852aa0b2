// The workbench with a view of your own, a command in its tool bar, and a setting. After `npm run build`:
//   npx electron examples/open-editors-view.cjs
const { resolve } = require('node:path');
const { BoxData, List, SWT } = require('mullion');
const { createDisplay } = require('mullion/electron');
const { SettingTypes, startWorkbench } = require('mullion/workbench');

/** @type {import('mullion/workbench').Feature} */
function openEditors({ views, editors, commands, settings }) {
  const showsPaths = settings.define({
    id: 'openEditors.showPaths',
    description: 'Whether the list of open editors has whole paths.',
    type: SettingTypes.boolean,
    default: false,
  });

  const view = views.register({
    id: 'openEditors',
    title: '&Open Editors',
    icon: 'files',
    dock: 'right',
    keys: ['Mod+K E'],
    create({ body }) {
      const list = new List(body, SWT.SINGLE | SWT.V_SCROLL);
      list.setLayoutData(new BoxData({ expand: true }));
      list.getAccessible().setName('Open editors');
      list.addListener(SWT.DefaultSelection, () => editors.show(editors.all[list.getSelectionIndex()]));
      const fill = () => {
        const names = editors.all.map((editor) => (showsPaths.value && editor.path) || editor.title);
        if (names.join('\0') !== list.getItems().join('\0')) list.setItems(...names);
      };
      list.addDisposeListener(editors.changed.listen(fill));
      list.addDisposeListener(showsPaths.watch(fill));
    },
  });
  editors.changed.listen(() => view.setBadge(String(editors.all.length || '')));

  commands.register({
    id: 'openEditors.togglePaths',
    category: 'Open Editors',
    title: 'Show Paths',
    icon: 'folder',
    place: { menu: 'openEditors.tools', order: 0 },
    isChecked: () => showsPaths.value,
    run: () => showsPaths.set(!showsPaths.value),
  });
}

createDisplay().then(async (display) => {
  const workbench = await startWorkbench(display, {
    paths: [resolve('.')],
    userDataFolder: resolve('.example-data'),
    features: [openEditors],
  });
  await workbench.commands.run('view.openEditors');
});
