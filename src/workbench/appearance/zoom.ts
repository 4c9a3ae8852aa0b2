import { SettingTypes } from '../frame/settings/setting-type';
import type { Workbench } from '../frame/workbench';

/** The steps of Zoom In and Zoom Out. */
const FACTORS = [0.5, 0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3];

/** Lets the user make everything in the window larger or smaller. */
export function offerZoom({ settings, commands, display }: Workbench): void {
  const zoom = settings.define({
    id: 'window.zoomFactor',
    description: 'How much larger everything in the window is.',
    default: 1,
    type: SettingTypes.number(Math.min(...FACTORS), Math.max(...FACTORS)),
  });
  const steps: [id: string, title: string, keys: string[], next: () => number | undefined][] = [
    [
      'in',
      'Zoom &In',
      ['Mod+=', 'Mod++', 'Mod+Shift+=', 'Mod+NumPad_Add'],
      () => FACTORS.find((each) => each > zoom.value),
    ],
    ['out', 'Zoom &Out', ['Mod+-', 'Mod+NumPad_Subtract'], () => FACTORS.filter((each) => each < zoom.value).at(-1)],
    ['reset', '&Reset Zoom', ['Mod+0', 'Mod+NumPad0'], () => 1],
  ];
  for (const [id, title, keys, next] of steps) {
    const place = { menu: '&View', order: 30, submenu: '&Appearance' };
    commands.register({
      id: `window.zoom.${id}`,
      category: 'View',
      title,
      keys,
      place,
      run: () => zoom.set(next() ?? zoom.value),
    });
  }
  zoom.watch((factor) => display.setZoomFactor(factor));
}
