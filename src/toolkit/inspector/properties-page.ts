import type { Context } from '../../cairo/context';
import type { Rect } from '../../protocol/geometry';
import { CellRenderer, CellRendererText } from '../cells/index';
import { Composite } from '../core/composite';
import type { Control } from '../core/control';
import { SWT } from '../core/swt';
import type { Color } from '../graphics/color';
import { BoxData, BoxLayout } from '../layout/index';
import { fixedRequest, type SizeRequest } from '../layout/size-request';
import { TreeStore } from '../models/index';
import { centred, fillSharp } from '../theme/box-painting';
import { TreeView, TreeViewColumn } from '../views/index';
import { BoxDiagram } from './box-diagram';
import { type Fact, sectionsOf } from './facts';
import { strokeInside } from './painting';

const SWATCH_SIZE = 12;
const SWATCH_GAP = 4;
const NAME_WIDTH = 232;

class Swatch extends CellRenderer {
  color: Color | undefined;

  override render(cr: Context, widget: Control, _background: Rect, cell: Rect): void {
    const box = centred({ ...cell, width: SWATCH_SIZE }, SWATCH_SIZE, SWATCH_SIZE);
    if (this.color) fillSharp(cr, box, this.color);
    widget.getDisplay().getTheme().getColor('indicatorBorder').setAsSource(cr);
    strokeInside(cr, box);
  }

  protected override measure(): SizeRequest {
    return fixedRequest(SWATCH_SIZE + SWATCH_GAP);
  }
}

/** The selected control's boxes, above a table of all that is known about it. */
export class PropertiesPage extends Composite {
  readonly #diagram = new BoxDiagram(this);
  readonly #view = new TreeView<Fact>(this, SWT.SINGLE | SWT.V_SCROLL);
  readonly #store = new TreeStore<Fact>();
  /** The sections that the user has closed, which stay so for the next control. */
  readonly #collapsed = new Set<string>();
  #shown = '';

  constructor(parent: Composite) {
    super(parent, SWT.NONE);
    this.setLayout(new BoxLayout({ orientation: 'vertical' }));
    const view = this.#view;
    view.setLayoutData(new BoxData({ expand: true }));
    view.getAccessible().setName('Properties');
    view.addRowListener(SWT.Collapse, ({ path }) => this.#collapsed.add(this.#store.getRow(path).name));
    view.addRowListener(SWT.Expand, ({ path }) => this.#collapsed.delete(this.#store.getRow(path).name));

    const names = view.appendColumn(new TreeViewColumn({ title: 'Property', width: NAME_WIDTH }));
    const name = new CellRendererText({ ellipsize: 'end' });
    names.packStart(name, { expand: true });
    names.setCellDataFunc(name, (cell, fact) => {
      cell.text = fact.name;
      cell.weight = 'facts' in fact ? 600 : null;
      cell.styleClass = 'facts' in fact ? '' : 'muted';
    });

    const values = view.appendColumn(new TreeViewColumn({ title: 'Value', expand: true }));
    const [swatch, value] = [new Swatch(), new CellRendererText({ ellipsize: 'end' })];
    values.packStart(swatch, { fixedSize: false });
    values.packStart(value, { expand: true });
    values.setCellDataFunc(swatch, (cell, { color }) => Object.assign(cell, { color, visible: color !== undefined }));
    values.setCellDataFunc(value, (cell, fact) => {
      cell.text = fact.value;
      cell.styleClass = 'facts' in fact ? 'link' : '';
    });
    view.setModel(this.#store);
  }

  show(control: Control | null): void {
    this.#diagram.show(control);
    const sections = control ? sectionsOf(control) : [];
    const shown = JSON.stringify(sections, ['name', 'value', 'facts']);
    if (shown === this.#shown) return;
    this.#shown = shown;
    const keyOf = ({ name }: Fact): string => name;
    this.#store.setChildren([], sections, keyOf);
    for (const [index, { name, facts }] of sections.entries()) {
      this.#store.setChildren([index], facts, keyOf);
      if (!this.#collapsed.has(name)) void this.#view.expandRow([index]);
    }
  }
}
