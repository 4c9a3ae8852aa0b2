import type { Environment } from '../../src/protocol/page';
import { PLATFORM } from '../platform';
import { measureViewport, watchViewport } from '../viewport';

/** Reports the viewer's machine now, and again whenever it changes. */
export function watchEnvironment(send: (environment: Environment) => void): void {
  const dark = matchMedia('(prefers-color-scheme: dark)');
  const contrast = matchMedia('(prefers-contrast: more), (forced-colors: active)');
  const report = (): void =>
    send({
      type: 'environment',
      ...measureViewport(document.body),
      platform: PLATFORM,
      dark: dark.matches,
      highContrast: contrast.matches,
      focused: document.hasFocus(),
    });
  for (const query of [dark, contrast]) query.addEventListener('change', report);
  for (const type of ['focus', 'blur']) addEventListener(type, report);
  watchViewport(document.body, new AbortController().signal, report);
  report();
}
