// This one runs as a process, and not as a thread: see decoder.ts.
import { Image } from 'mullion';
import { Context, Filter, Format, ImageSurface, type Matrix } from 'mullion/cairo';
import { openRegular } from '../files/text-reader';
import { answerParent } from '../frame/fork';
import type { Answer, Question, Region } from './decoder';
import { LARGEST_FILE } from './formats';
import { upright } from './orientation';

let loaded: { image: Image; turn: Matrix } | undefined;

async function load(path: string): Promise<Answer> {
  const { handle, stats } = await openRegular(path);
  try {
    if (stats.size > LARGEST_FILE) throw new Error(`The file is larger than ${LARGEST_FILE / 2 ** 20} MiB`);
    const file = await handle.readFile();
    const image = new Image(null, file);
    const { turn, width, height } = upright(file, image.getBounds().width, image.getBounds().height);
    loaded = { image, turn };
    return { size: { width, height, bytes: file.length } };
  } finally {
    await handle.close();
  }
}

function render({ scale, x, y, width, height }: Region): Answer {
  const surface = new ImageSurface(Format.ARGB32, width, height);
  const cr = new Context(surface);
  cr.translate(-x, -y);
  cr.scale(scale, scale);
  if (loaded) {
    cr.transform(loaded.turn);
    // `paint` would undo a mirroring.
    cr.setSourceSurface(loaded.image.getSurface(scale), 0, 0);
    cr.getSource().setFilter(Filter.GOOD);
    cr.paint();
  }
  const pixels = surface.getPixels();
  surface.finish();
  return { pixels };
}

async function answer(question: Question): Promise<Answer> {
  try {
    return 'path' in question ? await load(question.path) : render(question);
  } catch (error) {
    // The toolkit's errors wrap the decoder's, which has the plainer words.
    const { message, cause } = error as Error;
    return { failure: cause instanceof Error ? cause.message : message };
  }
}

answerParent(answer);
