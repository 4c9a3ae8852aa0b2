// Compares transcripts case by case, and the pictures that they name.
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

// Two rasterisers never agree on an edge pixel, so a picture passes when few pixels are far off.
const CHANNEL_TOLERANCE = 48;
const FAR_OFF_SHARE = 0.01;
const MEAN_TOLERANCE = 2;

/** The lines of each case, by its title. */
export function casesOf(transcript) {
  const cases = transcript.split(/^## /m).slice(1);
  return new Map(cases.map((text) => text.trimEnd().split('\n')).map(([title, ...lines]) => [title, lines]));
}

/** Premultiplied RGBA, so that the colour of an invisible pixel does not count. */
async function pixels(file) {
  const image = await loadImage(readFileSync(file));
  const context = createCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  return Array.from(data, (value, i) => (i % 4 === 3 ? value : (value * data[i | 3]) / 255));
}

async function pictureFault(expectedFile, actualFile) {
  const [want, got] = await Promise.all([expectedFile, actualFile].map(pixels));
  if (want.length !== got.length) return `${actualFile} has another size`;
  const errors = want.map((value, i) => Math.abs(value - got[i]));
  const farOff = new Set(errors.flatMap((error, i) => (error > CHANNEL_TOLERANCE ? [i >> 2] : []))).size;
  const mean = errors.reduce((sum, error) => sum + error) / errors.length;
  if (farOff <= (FAR_OFF_SHARE * want.length) / 4 && mean <= MEAN_TOLERANCE) return undefined;
  return `${actualFile}: ${farOff} pixels far off, mean error ${mean.toFixed(1)}`;
}

async function caseFault(want, got, folders) {
  for (let i = 0; i < Math.max(want.length, got.length); i++) {
    if (want[i] !== got[i]) return `line ${i + 1}: expected «${want[i] ?? ''}», got «${got[i] ?? ''}»`;
    const picture = /^picture (.*)/.exec(want[i])?.[1];
    const fault = picture && (await pictureFault(...folders.map((folder) => join(folder, `${picture}.png`))));
    if (fault) return fault;
  }
  return undefined;
}

/**
 * The first difference in each case that has one. Both sides are `{ cases, pictures }`, where `pictures` is a folder.
 * A case that only one side has is a difference too.
 */
export async function findFaults(expected, actual) {
  const faults = [];
  for (const title of new Set([...expected.cases.keys(), ...actual.cases.keys()])) {
    const [want, got] = [expected.cases.get(title), actual.cases.get(title)];
    const fault =
      want && got
        ? await caseFault(want, got, [expected.pictures, actual.pictures])
        : `was ${want ? 'recorded but not run' : 'run but never recorded'}`;
    if (fault) faults.push(`${title}: ${fault}`);
  }
  return faults;
}
