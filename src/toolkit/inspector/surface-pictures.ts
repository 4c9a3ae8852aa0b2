import { Context } from '../../cairo/context';
import { ImageSurface } from '../../cairo/image-surface';
import { sameRect, type Rect } from '../../protocol/geometry';
import type { Control } from '../core/control';
import type { Surface } from '../core/surfaces/surface';
import { mirror } from '../graphics/mirroring';
import type { Sheet } from './stack-scene';

/** A larger window is pictured with fewer pixels, since each of its nested composites holds as many. */
const LONGEST_SIDE = 1200;
const SLICE_MS = 8;

interface Picture {
  readonly image: ImageSurface;
  /** The part of the surface that it shows, in device pixels. */
  readonly viewport: Rect;
  isStale: boolean;
}

function takePicture(control: Control): Picture | undefined {
  const surface = control.$surface;
  if (!surface.backing) return undefined;
  const { viewport, placement } = surface.backing;
  const { root, scale } = control.$shell.$window;
  const detail = Math.min(scale, LONGEST_SIDE / Math.max(root.bounds.width, root.bounds.height));
  const image = ImageSurface.atScale(viewport.width / scale, viewport.height / scale, detail);
  const cr = new Context(image);
  cr.translate(-viewport.x / scale, -viewport.y / scale);
  if (surface.mirrored) mirror(cr, placement.box.width / scale);
  control.$display.guard(() => surface.content.paint(cr));
  return { image, viewport, isStale: false };
}

/** What each surface draws by itself, without its children. A control draws its picture again only after a change. */
export class SurfacePictures {
  readonly #pictures = new Map<Surface, Picture>();

  get(control: Control): ImageSurface | undefined {
    return this.#pictures.get(control.$surface)?.image;
  }

  invalidate(surfaces: readonly Surface[]): void {
    for (const surface of surfaces) {
      const picture = this.#pictures.get(surface);
      if (picture) picture.isStale = true;
    }
  }

  /** Frees the pictures of other surfaces, and takes those that are due for a few ms. It says whether it took all. */
  update(sheets: readonly Sheet[]): boolean {
    const wanted = new Set<Surface>(sheets.map(({ control }) => control.$surface));
    for (const surface of this.#pictures.keys()) if (!wanted.has(surface)) this.#free(surface);
    const end = performance.now() + SLICE_MS;
    // Those without a picture go first, or else an animation could use up every slice.
    const due = sheets.map(({ control }) => control).filter((control) => this.#isDue(control));
    for (const control of due.sort((a, b) => Number(this.get(a) !== undefined) - Number(this.get(b) !== undefined))) {
      if (performance.now() > end) return false;
      this.#free(control.$surface);
      const picture = takePicture(control);
      if (picture) this.#pictures.set(control.$surface, picture);
    }
    return true;
  }

  #isDue({ $surface: surface }: Control): boolean {
    const picture = this.#pictures.get(surface);
    return !picture || picture.isStale || !sameRect(picture.viewport, surface.backing?.viewport ?? picture.viewport);
  }

  #free(surface: Surface): void {
    this.#pictures.get(surface)?.image.finish();
    this.#pictures.delete(surface);
  }
}
