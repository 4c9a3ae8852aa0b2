import { Icon, StyledText, SWT } from 'mullion';
import type { EditorFactory } from '../frame/editor';

const TITLE = 'Git Output';

/** Shows all that git and its hooks said. It is not stored, so there is nothing to show after a restart. */
export function openOutputEditor(key: string | undefined, output: unknown): EditorFactory | null {
  if (typeof output !== 'string') return null;
  return (parent) => {
    const control = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    control.getStyleContext().addClass('code');
    control.getAccessible().setName(TITLE);
    control.setText(output);
    return { control, title: TITLE, icon: Icon.named('terminal'), path: null, key };
  };
}
