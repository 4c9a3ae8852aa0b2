import type { Feature } from '../frame/workbench';
import { offerThemes } from './themes';
import { offerZoom } from './zoom';

/** The window's theme and zoom. */
export const appearance: Feature = (workbench) => {
  offerThemes(workbench);
  offerZoom(workbench);
};
