import { BoxData, type Composite, Icon, Label, SWT, ToolBar } from 'mullion';
import { addTool, createBox, createLabel, expanding } from './parts';

export type Severity = 'error' | 'warning';

/** A message across the width of its parent. With `dismiss`, it has a button that calls it. */
export function createBanner(parent: Composite, severity: Severity, text: string, dismiss?: () => void): Composite {
  const banner = createBox(parent, 'horizontal', `banner-${severity}`);
  banner.getAccessible().setRole('alert');
  banner.getAccessible().setName(text);
  const icon = new Label(banner);
  icon.getStyleContext().addClass(`banner-${severity}`);
  icon.setImage(Icon.named(severity));
  icon.setLayoutData(new BoxData({ align: 'start' }));
  expanding(createLabel(banner, text, 'banner-text', SWT.WRAP));
  if (dismiss) {
    const tools = new ToolBar(banner, SWT.FLAT);
    tools.setLayoutData(new BoxData({ align: 'start' }));
    addTool(tools, 'close', 'Dismiss', dismiss);
  }
  return banner;
}
