import {
  type AccessibleNode,
  Canvas,
  Caret,
  Composite,
  measureLine,
  type Orientation,
  RowLayout,
  type SizeRequest,
  SWT,
} from 'mullion';
import { type Context, LineCap, LineJoin, Operator } from 'mullion/cairo';
import { createBox, createLabel } from '../../frame/parts';
import { createButton, type Page } from '../demo';
import { choice, oneOf, range } from '../options';
import { type Brush, type Drawing, type Look, SAMPLES } from './samples';

const SAMPLE_SIZE = { horizontal: 152, vertical: 124 };
const PLAIN: Look = {
  lineWidth: 8,
  lineCap: LineCap.ROUND,
  lineJoin: LineJoin.ROUND,
  operator: Operator.OVER,
  rotation: 0,
};

/** One of cairo's samples, in the theme's colours. */
export class Sample extends Canvas {
  readonly #name: string;
  readonly #drawing: Drawing;
  readonly #look: Look;

  constructor(parent: Composite, name: string, drawing: Drawing, look = PLAIN) {
    super(parent, SWT.NONE);
    this.#name = name;
    this.#drawing = drawing;
    this.#look = look;
    this.getStyleContext().setName('gallery-sample');
  }

  protected override measure(orientation: Orientation): SizeRequest {
    return { minimum: SAMPLE_SIZE[orientation], natural: SAMPLE_SIZE[orientation] };
  }

  protected override draw(cr: Context): void {
    const { x: width, y: height } = this.getSize();
    const { lineWidth, lineCap, lineJoin, operator, rotation } = this.#look;
    const rgba: Brush['rgba'] = (name, alpha = 1) => {
      const { red, green, blue } = this.getDisplay()
        .getTheme()
        .getColor(this.isEnabled() ? name : 'textDisabled');
      return [red / 255, green / 255, blue / 255, alpha];
    };
    cr.translate(width / 2, height / 2);
    // Under right to left the coordinates are mirrored, and outlines of text would be too.
    if (this.getOrientation() === SWT.RIGHT_TO_LEFT) cr.scale(-1, 1);
    cr.rotate((rotation * Math.PI) / 180);
    cr.setLineWidth(lineWidth);
    cr.setLineCap(lineCap);
    cr.setLineJoin(lineJoin);
    this.#drawing(cr, { width, height, operator, rgba });
  }

  protected override describe(): AccessibleNode {
    return { role: 'img', name: this.#name };
  }
}

const { MULTIPLY, SCREEN, OVER, ADD, DIFFERENCE, XOR, ATOP, DEST_OUT } = Operator;

const cairo: Page = {
  title: 'Cairo',
  summary: "Each picture is a control's draw(cr), recorded in the main process and replayed on its canvas.",
  build(demo) {
    const look = demo.options('Context', {
      lineWidth: range(8, 1, 16),
      lineCap: choice({ ROUND: LineCap.ROUND, BUTT: LineCap.BUTT, SQUARE: LineCap.SQUARE }),
      lineJoin: choice({ ROUND: LineJoin.ROUND, MITER: LineJoin.MITER, BEVEL: LineJoin.BEVEL }),
      operator: choice({ MULTIPLY, SCREEN, OVER, ADD, DIFFERENCE, XOR, ATOP, DEST_OUT }),
      rotation: range(0, -180, 180),
    });
    const sheet = demo.across(new Composite(demo.parent));
    sheet.setLayout(Object.assign(new RowLayout(), { spacing: 8, marginLeft: 0, marginTop: 0, marginRight: 0 }));
    for (const [name, drawing] of Object.entries<Drawing>(SAMPLES)) {
      const card = createBox(sheet, 'vertical', 'gallery-column');
      new Sample(card, name, drawing, look);
      createLabel(card, name, 'muted', SWT.CENTER);
    }
  },
};

const canvas: Page = {
  title: 'Canvas',
  summary: "Draw with the pointer. A Paint listener shows the strokes through SWT's GC.",
  build(demo) {
    const paper = demo.fill(new Canvas(demo.parent, demo.style({ BORDER: true })), 'Sketch');
    paper.getAccessible().setRole('img');
    paper.setCursor(demo.display.getSystemCursor(SWT.CURSOR_CROSS));
    const pen = demo.options('GC', { foreground: oneOf('blue', 'red', 'green', 'text'), lineWidth: range(4, 1, 24) });
    const wave = Array.from({ length: 200 }, (_, at) => [
      Math.round(48 + at * 2 + 24 * Math.cos(at / 5)),
      Math.round(120 + (12 + at / 4) * Math.sin(at / 5)),
    ]);
    let strokes = [wave.flat()];
    paper.addListener(SWT.MouseDown, ({ x, y }) => strokes.push([x, y]));
    paper.addListener(SWT.MouseMove, ({ x, y, stateMask }) => {
      if (!(stateMask & SWT.BUTTON1)) return;
      strokes.at(-1)?.push(x, y);
      paper.redraw();
    });
    paper.addListener(SWT.Paint, ({ gc }) => {
      gc.setForeground(demo.color(paper.isEnabled() ? pen.foreground : 'textDisabled'));
      gc.setLineWidth(pen.lineWidth);
      gc.setLineCap(SWT.CAP_ROUND);
      gc.setLineJoin(SWT.JOIN_ROUND);
      for (const stroke of strokes) if (stroke.length > 2) gc.drawPolyline(stroke);
    });
    createButton(demo.parent, 'Clear', () => {
      strokes = [];
      paper.redraw();
    });
  },
};

const MARGIN = 12;

const caret: Page = {
  title: 'Caret',
  summary: 'The insertion point of a canvas that draws its own text. It blinks without a frame being sent.',
  build(demo) {
    const { width } = demo.options('Caret', { width: range(2, 1, 12) });
    const paper = demo.fill(new Canvas(demo.parent, SWT.BORDER), 'Typewriter');
    const mark = new Caret(paper);
    let typed = [...'Click here and type'];
    const show = (): void => {
      mark.setBounds(MARGIN + measureLine(paper.getFont(), typed.join('')), MARGIN, width, 0);
      paper.redraw();
    };
    paper.addListener(SWT.Paint, ({ gc }) => gc.drawString(typed.join(''), MARGIN, MARGIN, true));
    paper.addListener(SWT.KeyDown, ({ keyCode, character }) => {
      if (keyCode === SWT.BS) typed = typed.slice(0, -1);
      else if (!/\p{Cc}/u.test(character)) typed.push(...character);
      show();
    });
    // A canvas that hears keys would keep Tab.
    paper.addListener(SWT.Traverse, (event) => (event.doit = true));
    show();
  },
};

export const DRAWING_PAGES = [cairo, canvas, caret];
