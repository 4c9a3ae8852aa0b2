import { Clipboard, DND, FileTransfer, HTMLTransfer, ImageData, ImageTransfer, ObjectTransfer } from 'mullion';
import { PaletteData, SWT, URLTransfer } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';
import { TEXT } from './support';

const [HTML, IMAGE, FILES] = [HTMLTransfer.getInstance(), ImageTransfer.getInstance(), FileTransfer.getInstance()];

async function clipboardOf(options: Parameters<typeof setUp>[0] = {}) {
  const ui = await setUp(options);
  return { ...ui, clipboard: new Clipboard(ui.display) };
}

test('text, HTML and an image are there together, until the next contents replace them all', async () => {
  const { clipboard } = await clipboardOf();
  const image = new ImageData(3, 2, 24, new PaletteData(0xff0000, 0xff00, 0xff));
  image.setPixel(2, 1, 0x123456);
  await clipboard.setContents(['a', '<b>a</b>', image], [TEXT, HTML, IMAGE]);
  expect(await clipboard.getAvailableTypeNames()).toEqual(['text/plain', 'text/html', 'image/png']);
  expect(await clipboard.getContents(HTML)).toBe('<b>a</b>');
  const pasted = (await clipboard.getContents(IMAGE))!;
  expect(pasted.palette.getRGB(pasted.getPixel(2, 1))).toMatchObject({ red: 0x12, green: 0x34, blue: 0x56 });
  await clipboard.setContents(['b'], [TEXT]);
  expect((await clipboard.getAvailableTypes()).map((type) => TEXT.isSupportedType(type))).toEqual([true]);
  expect(await clipboard.getContents(IMAGE)).toBeNull();
  await clipboard.clearContents();
  expect(await clipboard.getContents(TEXT)).toBeNull();
});

test('files, links and objects last until another program copies, which gets their text', async () => {
  const { clipboard, display, driver } = await clipboardOf();
  const [task, value] = [new ObjectTransfer<object>('task'), {}];
  await clipboard.setContents([['/a', '/b'], value], [FILES, task]);
  expect(driver.clipboardText).toBe('/a\n/b');
  expect(await new Clipboard(display).getContents(FILES)).toEqual(['/a', '/b']);
  expect(await clipboard.getContents(task)).toBe(value);
  driver.clipboardText = 'from elsewhere';
  expect(await clipboard.getAvailableTypeNames()).toEqual(['text/plain']);
  await clipboard.setContents(['https://example.org/'], [URLTransfer.getInstance()]);
  expect([await clipboard.getContents(task), driver.clipboardText]).toEqual([null, 'https://example.org/']);
});

test.each([
  ['linux', 'selected'],
  ['windows', null],
] as const)('on %s, the primary selection holds %s, and leaves the clipboard alone', async (platform, expected) => {
  const { clipboard } = await clipboardOf({ platform });
  await clipboard.setContents(['copied'], [TEXT]);
  await clipboard.setContents(['selected'], [TEXT], DND.SELECTION_CLIPBOARD);
  expect(await clipboard.getContents(TEXT, DND.SELECTION_CLIPBOARD)).toBe(expected);
  expect(await clipboard.getContents(TEXT, DND.CLIPBOARD | DND.SELECTION_CLIPBOARD)).toBe('copied');
});

test('data that does not match its transfers is refused, and the contents stay', async () => {
  const { clipboard, driver } = await clipboardOf();
  driver.clipboardText = 'kept';
  const invalid = expect.objectContaining({ code: SWT.ERROR_INVALID_ARGUMENT });
  expect(() => clipboard.setContents(['a', 5], [TEXT, HTML])).toThrow('item 1 is not text/html');
  expect(() => clipboard.setContents(['a'], [])).toThrow(invalid);
  expect(() => clipboard.setContents([[]], [FILES])).toThrow(invalid);
  expect(() => new ObjectTransfer('text/plain')).toThrow(invalid);
  expect(driver.clipboardText).toBe('kept');
});
