import type { Page } from '../demo';
import { CELL_PAGES } from './cells';
import { CONTAINER_PAGES } from './containers';
import { CONTROL_PAGES } from './controls';
import { clipboard, program } from './desktop';
import { DIALOG_PAGES } from './dialogs';
import { dragAndDrop } from './drag-and-drop';
import { DRAWING_PAGES } from './drawing';
import { FIELD_PAGES } from './fields';
import { LAYOUT_PAGES } from './layouts';
import { START_PAGES } from './overview';
import { ROW_PAGES } from './rows';
import { WINDOW_PAGES } from './windows';

/** Every page, by the title of its section. */
export const SECTIONS: Readonly<Record<string, readonly Page[]>> = {
  Start: START_PAGES,
  Controls: CONTROL_PAGES,
  Fields: FIELD_PAGES,
  Containers: CONTAINER_PAGES,
  'Rows and cells': [...ROW_PAGES, ...CELL_PAGES],
  Layouts: LAYOUT_PAGES,
  Drawing: DRAWING_PAGES,
  Windows: [...WINDOW_PAGES, ...DIALOG_PAGES],
  Desktop: [clipboard, dragAndDrop, program],
};
