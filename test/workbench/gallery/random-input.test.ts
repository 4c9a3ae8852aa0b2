import { enableInspector } from 'mullion';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createRandom } from '../../support/random';
import { watchRepaints } from '../../support/repaint';
import { RandomUser } from './random-user';
import { startGallery, TITLES } from './support';

const STEPS = 10_000;
/** `MULLION_SEED=7 npx vitest run gallery/random-input` tries another. */
const SEED = Number(process.env.MULLION_SEED ?? 1);

test(`10,000 random clicks, keys and resizes throw nothing, and leave what a repaint would (seed ${SEED})`, async () => {
  // Tooltips, repeats and animations then come at the same step in every run.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  const differenceFromRepaint = watchRepaints();
  const { display, driver, shell, errors, show } = await startGallery();
  // The drawn chooser would wander through the user's folders. The headless host starts no program.
  display.host.chooseFiles = () => Promise.resolve([]);
  // Once it is loaded, the inspector opens within the step that asks for it.
  const inspector = enableInspector(display);
  await inspector.open();
  inspector.close();
  const random = createRandom(SEED);
  const user = new RandomUser(display, random);
  const window = driver.window(shell);
  const setSwitch = async (name: string, isOn: boolean) => {
    const check = window.getByRole('region', { name: 'View' }).getByRole('checkbox', { name });
    if (check.node.checked !== isOn) await check.perform('click');
  };

  for (const [index, title] of TITLES.entries()) {
    for (const other of display.getShells()) if (other !== shell) other.dispose();
    display.setZoomFactor(1);
    await window.activate();
    // It closes whatever has popped up.
    await window.mouse.click(1, 1);
    await window.resize(920, 560);
    if (index % 4 === 0) await window.setScale(random.pick([1, 1, 1, 1.25, 1.5]));
    await setSwitch('Right to left', random.chance(0.25));
    await setSwitch('Disabled', false);
    await show(title);

    const end = Math.round((STEPS * (index + 1)) / TITLES.length);
    while (user.history.length < end) {
      await user.act(Math.min(random.pick([1, 1, 2, 4, 8]), end - user.history.length));
      // It can flash what is painted, which a repaint would change.
      inspector.close();
      vi.advanceTimersByTime(random.chance(0.06) ? 700 : 20);
      await driver.settle();
      if (errors.length > 0) throw new Error(`On ${title}: ${user.history.slice(-8).join('\n')}`, { cause: errors[0] });
    }
    for (const each of display.getShells().filter((other) => other.getVisible()))
      expect(await differenceFromRepaint(each), title).toBeNull();
  }
  expect(user.history).toHaveLength(STEPS);
}, 600_000);
