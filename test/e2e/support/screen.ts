import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test, type Locator } from '@playwright/test';
import { SCREEN_FILE } from './setup';

export type Rgb = [red: number, green: number, blue: number];

/** The colour of the device pixel at a column and a row. */
export type Picture = (x: number, y: number) => Rgb;

const MARKER: Rgb = [251, 3, 247];
/** From the corner, since a browser's toolbar can cover a page's first row. It is whole at each quarter of a scale. */
const MARKER_INSET = 8;

/** Skips the test where there is no private desktop. The runner has said so, or failed if that is not allowed. */
export function needsScreen(): void {
  test.skip(!SCREEN_FILE, 'There is no private desktop');
}

/** Sends real input through the X server, for instance `xdotool('key', 'ctrl+s')`. */
export async function xdotool(...args: (string | number)[]): Promise<string> {
  return (await promisify(execFile)('xdotool', args.map(String))).stdout.trim();
}

/** Puts the real pointer in the far corner. Over a window it would send moves of its own, among Playwright's. */
export async function parkPointer(): Promise<void> {
  if (SCREEN_FILE) await xdotool('mousemove', 9999, 9999);
}

/** The X server's frame buffer, which is an XWD file: a big-endian header, a colour table, and then BGRX pixels. */
function readScreen() {
  const file = readFileSync(SCREEN_FILE!);
  const field = (index: number) => file.readUInt32BE(index * 4);
  return { pixels: file.subarray(field(0) + field(19) * 12), stride: field(12) };
}

/** The part of the real screen that shows one window. Positions count from the corner of its content. */
export class Screen {
  private constructor(
    readonly left: number,
    readonly top: number,
    readonly scale: number,
  ) {}

  /** Finds a view by marking its corner for a moment, since frames and fractional scales leave positions inexact. */
  static async of(view: Locator): Promise<Screen> {
    needsScreen();
    const marker = await view.evaluateHandle(
      (root, { color, inset }) => {
        const element = root.appendChild(document.createElement('div'));
        element.style.cssText = `position: absolute; inset: ${inset}px; width: 8px; height: 8px; background: rgb(${color})`;
        return element;
      },
      { color: MARKER.join(), inset: MARKER_INSET },
    );
    const pattern = Buffer.from([...MARKER].reverse());
    let corner = { x: -1, y: -1 };
    const isMarked = () => {
      const { pixels, stride } = readScreen();
      const offset = pixels.indexOf(pattern);
      if (offset >= 0) corner = { x: (offset % stride) / 4, y: Math.floor(offset / stride) };
      return offset >= 0;
    };
    await expect.poll(isMarked, { message: 'The window is on the screen' }).toBe(true);
    await marker.evaluate((element) => element.remove());
    await expect.poll(isMarked).toBe(false);
    const scale = await view.evaluate(() => devicePixelRatio);
    const inset = Math.round(MARKER_INSET * scale);
    return new Screen(corner.x - inset, corner.y - inset, scale);
  }

  /** The screen as it is now, in device pixels. Drawing takes a moment to get there, so poll. */
  capture(): Picture {
    const { pixels, stride } = readScreen();
    return (x, y) => {
      const offset = (this.top + y) * stride + (this.left + x) * 4;
      return [pixels[offset + 2]!, pixels[offset + 1]!, pixels[offset]!];
    };
  }

  /** The colour under a point in logical pixels. */
  pixelAt(x: number, y: number): Rgb {
    return this.capture()(Math.floor(x * this.scale), Math.floor(y * this.scale));
  }

  /** Moves the real pointer to a point in logical pixels. */
  async move(x: number, y: number): Promise<void> {
    await xdotool('mousemove', this.left + Math.floor(x * this.scale), this.top + Math.floor(y * this.scale));
  }

  /** Clicks the real pointer's primary button at a point in logical pixels. */
  async click(x: number, y: number): Promise<void> {
    await this.move(x, y);
    await xdotool('click', 1);
  }
}
