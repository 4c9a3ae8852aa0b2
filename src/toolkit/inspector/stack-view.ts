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

export const FIRST_CAMERA: Camera = { yaw: 0.65, pitch: -0.25, spread: 0.5, zoom: 1 };
/** Short of a right angle, so that the stack is never seen edge on or from behind. */
const STEEPEST = 1.4;
const RADIANS_PER_PIXEL = 0.006;
const TURN_STEP = 0.1;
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
    this.addDefaultAction(SWT.MouseVerticalWheel, ({ count }) => this.#zoom(count / 3));
    this.addDefaultAction(SWT.KeyDown, (event) => this.#keyDown(event));
  }

  show(sheets: readonly Sheet[], selected: Control | null): void {
    this.#sheets = sheets;
    this.#selected = selected;
    this.redraw();
  }

  look(changes: Partial<Camera>): void {
    const { yaw, pitch, spread, zoom } = { ...this.#camera, ...changes };
    const limit = (angle: number): number => clamp(angle, -STEEPEST, STEEPEST);
    this.#camera = { yaw: limit(yaw), pitch: limit(pitch), spread, zoom: clamp(zoom, ...ZOOM_RANGE) };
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

  #move({ x, y }: Event): void {
    const press = this.#press;
    this.#hover(press?.isDrag ? null : this.#controlAt(x, y));
    if (!press?.isDrag) return;
    const { yaw, pitch } = press.camera;
    this.look({ yaw: yaw + (x - press.x) * RADIANS_PER_PIXEL, pitch: pitch + (y - press.y) * RADIANS_PER_PIXEL });
  }

  #hover(control: Control | null): void {
    if (control === this.#hovered) return;
    this.#hovered = control;
    this.#listener.hover(control);
    this.redraw();
  }

  #zoom(steps: number): void {
    this.look({ zoom: this.#camera.zoom * ZOOM_STEP ** steps });
  }

  #selectNeighbour(step: number): void {
    const next = this.#sheets[this.#sheets.findIndex(({ control }) => control === this.#selected) + step];
    if (next) this.#listener.select(next.control);
  }

  #keyDown({ keyCode, character }: Event): void {
    const { yaw, pitch, spread } = this.#camera;
    if (keyCode === SWT.ARROW_LEFT) this.look({ yaw: yaw - TURN_STEP });
    else if (keyCode === SWT.ARROW_RIGHT) this.look({ yaw: yaw + TURN_STEP });
    else if (keyCode === SWT.ARROW_UP) this.look({ pitch: pitch - TURN_STEP });
    else if (keyCode === SWT.ARROW_DOWN) this.look({ pitch: pitch + TURN_STEP });
    else if (keyCode === SWT.HOME) this.look({ ...FIRST_CAMERA, spread });
    else if (keyCode === SWT.PAGE_UP) this.#selectNeighbour(1);
    else if (keyCode === SWT.PAGE_DOWN) this.#selectNeighbour(-1);
    else if (character === '+' || character === '=') this.#zoom(1);
    else if (character === '-') this.#zoom(-1);
  }
}
