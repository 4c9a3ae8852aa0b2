import type { DisplayList } from '../protocol/display-list';
import type { Rect } from '../protocol/geometry';
import { Content, SurfaceType } from './enums';
import { CairoError } from './errors';
import type { ImageLedger } from './image-ledger';
import { ImageSurface } from './image-surface';
import { ListWriter } from './list-writer';
import { Recorder } from './recorder';
import { type Box, boxOf, isEmptyBox, pixelsOf, transformBox } from './replay/box';
import { Command, TARGET_ID } from './replay/commands';
import { Matrix } from './replay/matrix';
import type { ImageReference } from './source-writer';
import { Surface } from './surface';

/** What a recording and its groups have in common. */
interface Recording {
  readonly images: ImageLedger;
  readonly toPixels: Matrix;
  lastGroupId: number;
  finished: boolean;
}

/** Pixels that exist only while a list is replayed: the canvas that it is drawn on, or one of its groups. */
abstract class ListSurface extends Surface {
  protected readonly recording: Recording;
  protected readonly id: number;
  readonly #bounds: Box;
  readonly #recorder: Recorder;

  protected constructor(recording: Recording, id: number, bounds: Box, writer: ListWriter) {
    super(recording.toPixels);
    this.recording = recording;
    this.id = id;
    this.#bounds = bounds;
    this.#recorder = new Recorder(writer, { refer: (surface) => this.#refer(surface) });
  }

  getType(): SurfaceType {
    return SurfaceType.RECORDING;
  }

  bounds(): Box {
    return this.#bounds;
  }

  recorder(): Recorder {
    if (!this.recording.finished) return this.#recorder;
    throw new CairoError(
      'SURFACE_FINISHED',
      "A widget's context can draw only during its paint: call redraw() for another",
    );
  }

  beginGroup(box: Box, content: Content): Surface {
    const wholePixels = isEmptyBox(box) ? box : transformBox(pixelsOf(box, this.toPixels), this.toPixels.invert());
    return new GroupSurface(this.recording, this.recorder().writer, wholePixels, content);
  }

  #refer(surface: Surface): ImageReference | undefined {
    if (surface instanceof ImageSurface) return surface.sendTo(this.recording.images);
    if (surface instanceof ListSurface && surface.recording === this.recording) {
      const { originX, originY } = this.#recorder.writer;
      return { id: surface.id, space: Matrix.IDENTITY.translate(originX, originY) };
    }
    throw new CairoError(
      'SURFACE_FINISHED',
      "A widget's surface and its groups last for one paint: keep an ImageSurface instead",
    );
  }
}

class GroupSurface extends ListSurface {
  readonly #parent: ListWriter;
  readonly #content: Content;

  constructor(recording: Recording, parent: ListWriter, box: Box, content: Content) {
    super(recording, --recording.lastGroupId, box, parent.branch());
    this.#parent = parent;
    this.#content = content;
    this.recorder().restrictTo(content, box);
  }

  getContent(): Content {
    return this.#content;
  }

  /** Only now do its commands join the list, so a group that is never popped leaves no trace. */
  override endGroup(): void {
    const recorder = this.recorder();
    recorder.restrictTo(this.#content, this.bounds());
    this.#parent.number(Command.GROUP).number(this.id).box(this.bounds()).append(recorder.writer);
  }

  /** Replay would otherwise keep every group's canvas until the end of the list. */
  override freeGroup(current: Surface): void {
    current.recorder().writer.number(Command.FREE_GROUP).number(this.id);
  }
}

/** A surface that keeps what is drawn on it as a display list, for a renderer to replay. */
export class RecordingSurface extends ListSurface {
  /** `extents` is what may be drawn on, in logical pixels. `images` is the ledger of the renderer that will replay it. */
  constructor(extents: Rect, scale: number, images: ImageLedger) {
    const bounds = boxOf(extents.x, extents.y, extents.width, extents.height);
    const recording = {
      images,
      toPixels: Matrix.IDENTITY.scale(scale, scale),
      lastGroupId: TARGET_ID,
      finished: false,
    };
    super(recording, TARGET_ID, bounds, ListWriter.around(bounds));
  }

  getContent(): Content {
    return Content.COLOR_ALPHA;
  }

  /** Ends the recording. The list is sound whatever state its contexts were left in. */
  finish(): DisplayList {
    const list = this.recorder().writer.finish();
    this.recording.finished = true;
    return list;
  }
}
