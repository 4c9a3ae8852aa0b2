import { writeImageFile } from '../../cairo/image-files';
import { fail, required } from '../core/errors';
import { SWT } from '../core/swt';
import { withSwtErrors } from './arguments';
import { ImageData } from './image-data';

/** Reads and writes image files. Of an animation it reads the first frame. */
export class ImageLoader {
  /** What `load` read, and whose first image `save` writes. */
  data: ImageData[] = [];
  /** The quality of a JPEG, from 1 to 100. */
  compression = 75;

  /** Reads a file, from its path or its bytes. */
  load(source: string | Uint8Array): ImageData[] {
    return (this.data = [new ImageData(source)]);
  }

  /** Writes a file in the format `SWT.IMAGE_PNG` or `SWT.IMAGE_JPEG`. */
  save(path: string, format: number): void {
    withSwtErrors(() => writeImageFile(required(path, 'path'), this.encode(format)));
  }

  /** The bytes that `save` would write. */
  encode(format: number): Uint8Array {
    const image = this.data[0] ?? fail(SWT.ERROR_INVALID_ARGUMENT, "the loader's data holds no image");
    if (format !== SWT.IMAGE_PNG && format !== SWT.IMAGE_JPEG) {
      fail(SWT.ERROR_UNSUPPORTED_FORMAT, 'only SWT.IMAGE_PNG and SWT.IMAGE_JPEG can be written');
    }
    const surface = image.toSurface();
    const bytes = format === SWT.IMAGE_PNG ? surface.toPNG() : surface.canvas().encodeSync('jpeg', this.compression);
    surface.finish();
    return bytes;
  }
}
