import type { Context } from '../../cairo/context';
import type { Matrix } from '../../cairo/replay/matrix';
import type { AccessibleNode } from '../../protocol/accessibility';
import { rectContains } from '../../protocol/geometry';
import type { Composite } from '../core/composite';
import { Control } from '../core/control';
import type { Event } from '../core/event';
import { SWT } from '../core/swt';
import { deflate } from '../theme/box-painting';
import { titleOf } from './naming';
import { setTint, Tag, traceRect } from './painting';
import { type Camera, cornersOf, projectionOf, type Sheet } from './stack-scene';
import { controlsWithin } from './subjects';
import type { SurfacePictures } from './surface-pictures';

export const FIRST_CAMERA: Camera = { yaw: 0.65, pitch: -0.25, spread: 0.5, zoom: 1, panX: 0, panY: 0 };
/** Short of a right angle, so that the stack is never seen edge on or from behind. */
const STEEPEST = 1.4;
const RADIANS_PER_PIXEL = 0.006;
/** An arrow does what a drag of this many pixels does. */
const ARROW_STEP = 16;
const ZOOM_STEP = 1.15;
const ZOOM_RANGE = [0.5, 8] as const;

const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

export interface StackListener {
  select(control: Control): void;
  hover(control: Control | null): void;
}

/** A window's surfaces, spread apart. The siblings of the selected one are numbered from the top. */
export class StackView extends Control {
  readonly #pictures: SurfacePictures;
  readonly #listener: StackListener;
  #sheets: readonly Sheet[] = [];
  #selected: Control | null = null;
  #hovered: Control | null = null;
  #camera = FIRST_CAMERA;
  #press: { readonly x: number; readonly y: number; readonly camera: Camera; isDrag: boolean } | null = null;

  constructor(parent: Composite, pictures: SurfacePictures, listener: StackListener) {
    super(parent, SWT.NONE);
    this.#pictures = pictures;
    this.#listener = listener;
    this.getStyleContext().setName('inspector-stack');
    this.addDefaultAction(SWT.MouseDown, ({ x, y }) => (this.#press = { x, y, camera: this.#camera, isDrag: false }));
    this.addDefaultAction(SWT.DragDetect, () => this.#press && (this.#press.isDrag = true));
    this.addDefaultAction(SWT.MouseMove, (event) => this.#move(event));
    this.addDefaultAction(SWT.MouseUp, ({ x, y }) => {
      const control = this.#press?.isDrag ? null : this.#controlAt(x, y);
      this.#press = null;
      if (control) listener.select(control);
    });
    this.addDefaultAction(SWT.MouseExit, () => this.#hover(null));
    this.addDefaultAction(SWT.MouseVerticalWheel, ({ count, x, y }) => this.#zoom(count / 3, { x, y }));
    this.addDefaultAction(SWT.KeyDown, (event) => this.#keyDown(event));
  }

  show(sheets: readonly Sheet[], selected: Control | null): void {
    this.#sheets = sheets;
    this.#selected = selected;
    this.redraw();
  }

  look(changes: Partial<Camera>): void {
    this.#camera = { ...this.#camera, ...changes };
    this.redraw();
  }

  override acceptsFocus(): boolean {
    return true;
  }

  protected override draw(cr: Context): void {
    const project = this.#projection();
    for (const sheet of this.#sheets) this.#drawSheet(cr, sheet, project(sheet.level));
    const parent = this.#selected?.$parentControl;
    const siblings = parent && !parent.$isGoing ? controlsWithin(parent) : [];
    const drawTag = ({ control, box, level }: Sheet): void => {
      const place = siblings.indexOf(control) + 1;
      const text = [place || '', this.#isMarked(control) ? titleOf(control) : ''].filter(Boolean).join('  ');
      if (text === '') return;
      const tag = new Tag(this.getStyleContext(), text);
      const [x, y] = project(level).transformPoint(box.x, box.y);
      tag.draw(cr, tag.boxAt(x, y - tag.height, this.getDrawingBounds()));
    };
    this.#sheets.filter(({ control }) => !this.#isMarked(control)).forEach(drawTag);
    this.#sheets.filter(({ control }) => this.#isMarked(control)).forEach(drawTag);
  }

  protected override describe(): AccessibleNode {
    const sheet = this.#sheets.find(({ control }) => control === this.#selected);
    const place = sheet ? `${titleOf(sheet.control)} is on level ${sheet.level + 1}. ` : '';
    const keys = 'The arrows turn the stack, plus and minus zoom, and Page Up and Page Down select.';
    return { role: 'application', name: 'Surface stack', description: place + keys };
  }

  #isMarked(control: Control): boolean {
    return control === this.#selected || control === this.#hovered;
  }

  #projection(): (level: number) => Matrix {
    const room = deflate(this.getDrawingBounds(), this.getStyleContext().style.insets);
    return projectionOf(this.#sheets, this.#camera, room);
  }

  #drawSheet(cr: Context, { control, box }: Sheet, matrix: Matrix): void {
    const picture = this.#pictures.get(control);
    if (picture) {
      cr.isolate(() => {
        cr.transform(matrix);
        cr.setSourceSurface(picture, box.x, box.y);
        traceRect(cr, box);
        cr.fill();
      });
    }
    const isMarked = this.#isMarked(control);
    const color = this.$display.getTheme().getColor(isMarked ? 'accent' : 'indicatorBorder');
    for (const [x, y] of cornersOf(box, matrix)) cr.lineTo(x, y);
    cr.closePath();
    setTint(cr, color, 0.15);
    if (isMarked) cr.fillPreserve();
    setTint(cr, color, isMarked ? 1 : 0.6);
    cr.setLineWidth(control === this.#selected ? 2 : 1);
    cr.stroke();
  }

  #controlAt(x: number, y: number): Control | null {
    const project = this.#projection();
    const isHit = ({ box, level }: Sheet): boolean =>
      rectContains(box, ...project(level).invert().transformPoint(x, y));
    return this.#sheets.filter(isHit).at(-1)?.control ?? null;
  }

  #move({ x, y, stateMask }: Event): void {
    const press = this.#press;
    this.#hover(press?.isDrag ? null : this.#controlAt(x, y));
    if (press?.isDrag) this.#drag(press.camera, x - press.x, y - press.y, stateMask);
  }

  /** Turns the stack, or with Shift moves it. */
  #drag({ yaw, pitch, panX, panY }: Camera, dx: number, dy: number, stateMask: number): void {
    const turn = (angle: number, by: number): number => clamp(angle + by * RADIANS_PER_PIXEL, -STEEPEST, STEEPEST);
    if (stateMask & SWT.SHIFT) this.look({ panX: panX + dx, panY: panY + dy });
    else this.look({ yaw: turn(yaw, dx), pitch: turn(pitch, dy) });
  }

  #hover(control: Control | null): void {
    if (control === this.#hovered) return;
    this.#hovered = control;
    this.#listener.hover(control);
    this.redraw();
  }

  /** What lies at `anchor`, or else in the middle, stays there. */
  #zoom(steps: number, anchor?: { x: number; y: number }): void {
    const { zoom: before, panX, panY } = this.#camera;
    const zoom = clamp(before * ZOOM_STEP ** steps, ...ZOOM_RANGE);
    const { width, height } = this.getDrawingBounds();
    const [x, y] = anchor ? [anchor.x - width / 2, anchor.y - height / 2] : [0, 0];
    this.look({ zoom, panX: x + ((panX - x) * zoom) / before, panY: y + ((panY - y) * zoom) / before });
  }

  #selectNeighbour(step: number): void {
    const next = this.#sheets[this.#sheets.findIndex(({ control }) => control === this.#selected) + step];
    if (next) this.#listener.select(next.control);
  }

  #keyDown({ keyCode, character, stateMask }: Event): void {
    const step = (back: number, forth: number): number =>
      ARROW_STEP * (Number(keyCode === forth) - Number(keyCode === back));
    const [dx, dy] = [step(SWT.ARROW_LEFT, SWT.ARROW_RIGHT), step(SWT.ARROW_UP, SWT.ARROW_DOWN)];
    if (dx !== 0 || dy !== 0) this.#drag(this.#camera, dx, dy, stateMask);
    else if (keyCode === SWT.HOME) this.look({ ...FIRST_CAMERA, spread: this.#camera.spread });
    else if (keyCode === SWT.PAGE_UP) this.#selectNeighbour(1);
    else if (keyCode === SWT.PAGE_DOWN) this.#selectNeighbour(-1);
    else if (character === '+' || character === '=') this.#zoom(1);
    else if (character === '-') this.#zoom(-1);
  }
}
