import { expect, test } from 'vitest';
import { project, start } from './support';

test('the docks have their tabs in the usual order', async () => {
  const { driver, workbench } = await start(project({ 'a.txt': '' }), ['.']);
  await workbench.commands.run('view.problems');
  await driver.settle();
  const tabs = driver.getAllByRole('tab').map(({ node }) => node.name);
  expect(tabs).toEqual([
    'Explorer',
    'Search',
    'Source Control',
    'Outline',
    'Problems',
    'Terminal',
    'History',
    'References',
  ]);
});
