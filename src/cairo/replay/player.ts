import type { DisplayList } from '../../protocol/display-list';
import { type Box, boxOf, intersectBoxes, isEmptyBox, pixelsOf } from './box';
import { Brush, type CanvasPen, readPen, withExactCorners } from './brush';
import { contextOf, freeCanvas, type PathSink, type ReplayCanvas } from './canvas';
import { Command, CommandReader, TARGET_ID } from './commands';
import { CANVAS_OPERATORS, composite, type Coverage } from './composite';
import { FillRule, isUnbounded, Operator } from './enums';
import { readGradient, readLinear, readRadial } from './gradient-paint';
import { readImage, type Resources } from './image-paint';
import { clipToBox, cover, type Layer, layerOver, openLayer, type Picture, setTransform, type Source } from './layer';
import { Matrix } from './matrix';

const OPAQUE = '#000000ff';
/** In numbers. A longer path of thin lines, such as a chart's, is left to the canvas's much faster hairlines. */
const LONGEST_EXACT_PATH = 256;

/** Draws a list over `area` of a canvas's pixels. `view` takes logical pixels to the canvas's. */
export function play(list: DisplayList, canvas: ReplayCanvas, view: Matrix, area: Box, resources: Resources): void {
  const reader = new CommandReader(list);
  const context = contextOf(canvas);
  const groups = new Map<number, Picture>();
  context.save();
  try {
    setTransform(context, Matrix.IDENTITY);
    clipToBox(context, area);
    const target = openLayer(canvas, view.translate(reader.number(), reader.number()));
    const find = (id: number): Picture | undefined =>
      id === TARGET_ID ? target : (groups.get(id) ?? resources.find(id));
    const bounds = intersectBoxes(area, boxOf(0, 0, canvas.width, canvas.height));
    new Player(reader, target, bounds, { createCanvas: resources.createCanvas, find, groups }).run(
      list.commands.length,
    );
  } finally {
    context.restore();
    for (const group of groups.values()) freeCanvas(group.canvas);
  }
}

interface Scene extends Resources {
  /** The groups of the list so far, by id. */
  readonly groups: Map<number, Picture>;
}

/** Carries out the commands for one layer: the target's, or a group's. */
class Player {
  readonly #reader: CommandReader;
  readonly #layer: Layer;
  readonly #scene: Scene;
  readonly #brush: Brush;
  /** The pixels that the clip lets through lie within this. */
  #bounds: Box;
  readonly #outerBounds: Box[] = [];
  #source: Source = OPAQUE;
  #operator: Operator = Operator.OVER;
  #pen: CanvasPen | undefined;
  #font = '';
  #shaping = Matrix.IDENTITY;

  constructor(reader: CommandReader, layer: Layer, bounds: Box, scene: Scene) {
    this.#reader = reader;
    this.#layer = layer;
    this.#scene = scene;
    this.#brush = new Brush(layer.context);
    this.#bounds = bounds;
  }

  run(end: number): void {
    try {
      while (this.#reader.position < end) this.#step(this.#reader);
    } finally {
      while (this.#outerBounds.length > 0) this.#unclip();
    }
  }

  #step(reader: CommandReader): void {
    const command = reader.number();
    switch (command) {
      case Command.OPERATOR:
        this.#operator = reader.number() as Operator;
        return;
      case Command.PEN:
        this.#pen = readPen(reader);
        return;
      case Command.FONT:
        this.#font = reader.string();
        return;
      case Command.SHAPING: {
        const shaping = new Matrix(reader.number(), reader.number(), reader.number(), reader.number(), 0, 0);
        this.#shaping = shaping.isTranslation() ? Matrix.IDENTITY : shaping;
        return;
      }
      case Command.CLIP_BOX:
        return clipToBox(this.#layer.context, this.#narrow(reader.box()));
      case Command.CLIP_PATH:
        this.#narrow(reader.box());
        return this.#clipToPath(this.#readRule(), reader.path());
      case Command.UNCLIP:
        return this.#unclip();
      case Command.FILL_BOX:
        return this.#fillBox(reader.number(), reader.number(), reader.number(), reader.number());
      case Command.FILL:
        return this.#fill(this.#readRule(), reader.path());
      case Command.STROKE:
        return this.#stroke(reader);
      case Command.TEXT:
        return this.#text(reader.string(), reader.number(), reader.number(), undefined, false);
      case Command.FITTED_TEXT:
        return this.#text(reader.string(), reader.number(), reader.number(), reader.number(), reader.number() === 1);
      case Command.PAINT:
        return this.#paint(reader.number());
      case Command.MASK: {
        const mask = this.#readSource(reader.number());
        return this.#composite((layer, area) => cover(layer, mask, area));
      }
      case Command.GROUP:
        return this.#group(reader.number(), reader.box(), reader.number());
      case Command.FREE_GROUP:
        return this.#freeGroup(reader.number());
      default:
        this.#source = this.#readSource(command);
    }
  }

  #readSource(command: number): Source {
    const reader = this.#reader;
    if (command === Command.COLOR) return reader.string();
    if (command === Command.LINEAR) return readGradient(reader, readLinear);
    if (command === Command.RADIAL) return readGradient(reader, readRadial);
    if (command === Command.IMAGE) return readImage(reader, this.#scene);
    throw new Error(`The display list has the unknown command ${command} at ${reader.position - 1}`);
  }

  #readRule(): 'nonzero' | 'evenodd' {
    return this.#reader.number() === FillRule.EVEN_ODD ? 'evenodd' : 'nonzero';
  }

  /** Starts a clip that lies within `box`. */
  #narrow(box: Box): Box {
    this.#layer.context.save();
    this.#outerBounds.push(this.#bounds);
    this.#bounds = intersectBoxes(this.#bounds, pixelsOf(box, this.#layer.view));
    return box;
  }

  #clipToPath(rule: 'nonzero' | 'evenodd', trace: (sink: PathSink) => void): void {
    const { context } = this.#layer;
    context.beginPath();
    trace(context);
    context.clip(rule);
  }

  #unclip(): void {
    const bounds = this.#outerBounds.pop();
    if (!bounds) return;
    this.#bounds = bounds;
    this.#layer.context.restore();
    this.#brush.forget();
  }

  /** Readies the canvas to draw with the source and operator by itself, if it can, and returns the source. */
  #directSource(): Source | undefined {
    const operator = this.#operator;
    if (operator === Operator.CLEAR) {
      this.#brush.setOperation('destination-out');
      return OPAQUE;
    }
    const operation = CANVAS_OPERATORS[operator];
    if (operation === undefined || isUnbounded(operator)) return undefined;
    if (typeof this.#source !== 'string' && this.#source.needsLayer) return undefined;
    this.#brush.setOperation(operation);
    return this.#source;
  }

  #fillBox(x1: number, y1: number, x2: number, y2: number): void {
    const source = this.#directSource();
    if (typeof source === 'string') return this.#brush.fillRect(source, x1, y1, x2 - x1, y2 - y1);
    this.#fill('nonzero', (sink) => {
      sink.moveTo(x1, y1);
      sink.lineTo(x2, y1);
      sink.lineTo(x2, y2);
      sink.lineTo(x1, y2);
      sink.closePath();
    });
  }

  #fill(rule: 'nonzero' | 'evenodd', trace: (sink: PathSink) => void): void {
    const source = this.#directSource();
    if (typeof source !== 'object') return this.#draw((brush, color) => brush.fill(color, trace, rule));
    this.#layer.context.save();
    this.#clipToPath(rule, trace);
    this.#cover(source);
    this.#layer.context.restore();
  }

  #stroke(reader: CommandReader): void {
    const start = reader.position;
    const trace = reader.path();
    const short = reader.position - start <= LONGEST_EXACT_PATH;
    const pen = short && this.#pen ? withExactCorners(this.#pen, this.#layer.view.multiply(this.#shaping)) : this.#pen;
    this.#draw((brush, color) => brush.stroke(color, trace, pen, this.#shaping));
  }

  #text(text: string, x: number, y: number, width: number | undefined, rightToLeft: boolean): void {
    this.#draw((brush, color) => {
      brush.setFont(this.#font, rightToLeft ? 'rtl' : 'ltr');
      brush.fillText(color, text, x, y, width === undefined ? this.#shaping : brush.fit(text, width, this.#shaping));
    });
  }

  #paint(alpha: number): void {
    const source = this.#directSource();
    if (source === undefined)
      return this.#composite((layer, area) => cover(layer, `rgba(0,0,0,${alpha.toFixed(4)})`, area));
    this.#layer.context.globalAlpha = alpha;
    this.#cover(source);
    this.#layer.context.globalAlpha = 1;
  }

  #cover(source: Source): void {
    if (!isEmptyBox(this.#bounds)) cover(this.#layer, source, this.#bounds);
  }

  #draw(shape: (brush: Brush, color: string) => void): void {
    const source = this.#directSource();
    if (typeof source === 'string') shape(this.#brush, source);
    else this.#composite((layer) => shape(new Brush(layer.context), OPAQUE));
  }

  #composite(coverage: Coverage): void {
    if (isEmptyBox(this.#bounds)) return;
    const clears = this.#operator === Operator.CLEAR;
    const [source, operator] = clears ? [OPAQUE, Operator.DEST_OUT] : [this.#source, this.#operator];
    composite(this.#layer, this.#bounds, { source, coverage, operator }, this.#scene.createCanvas);
  }

  #freeGroup(id: number): void {
    const group = this.#scene.groups.get(id);
    if (group) freeCanvas(group.canvas);
    this.#scene.groups.delete(id);
  }

  #group(id: number, box: Box, count: number): void {
    const end = this.#reader.position + count;
    const area = pixelsOf(box, this.#layer.view);
    if (!isEmptyBox(area)) {
      const layer = layerOver(this.#layer, area, this.#scene.createCanvas);
      this.#scene.groups.set(id, layer);
      new Player(this.#reader, layer, boxOf(0, 0, layer.canvas.width, layer.canvas.height), this.#scene).run(end);
    }
    this.#reader.position = end;
  }
}
