// Never run: types.test.ts has the compiler check that exactly the marked lines are wrong.
import {
  CellAreaBox,
  CellAreaLayout,
  CellRendererImage,
  CellRendererText,
  type Combo,
  type Icon,
  type TreeModel,
} from 'mullion';

interface File {
  name: string;
  size: number;
  hidden: boolean;
  icon: Icon | null;
  note?: string;
  kind: string | number;
}

const [area, layout] = [new CellAreaBox<File>(), new CellAreaLayout<File>()];
const [text, image] = [new CellRendererText(), new CellRendererImage()];
declare const files: TreeModel<File>;
declare const others: TreeModel<{ title: string }>;
declare const combo: Combo<File>;

area.attributeConnect(text, 'text', 'name');
area.attributeConnect(text, 'italic', 'hidden');
area.attributeConnect(text, 'weight', 'size');
area.attributeConnect(image, 'image', 'icon');
area.applyAttributes(files, [0]);
layout.setAttributes(text, { text: 'name', editable: 'hidden' });
layout.setCellDataFunc(text, (renderer, row) => (renderer.text = row.size.toFixed()));
combo.setModel(files, 'name');
text.connect('edited', (path, value) => value.toUpperCase() + path.join());

// @ts-expect-error No such attribute.
area.attributeConnect(text, 'txet', 'name');
// @ts-expect-error An attribute of another renderer.
area.attributeConnect(image, 'text', 'name');
// @ts-expect-error A method is no attribute.
area.attributeConnect(text, 'describe', 'name');
// @ts-expect-error No such column.
area.attributeConnect(text, 'text', 'title');
// @ts-expect-error A number is no text.
area.attributeConnect(text, 'text', 'size');
// @ts-expect-error The column may be missing.
area.attributeConnect(text, 'text', 'note');
// @ts-expect-error Only some of the column's values are text.
area.attributeConnect(text, 'text', 'kind');
// @ts-expect-error Not every string is a way to shorten.
layout.addAttribute(text, 'ellipsize', 'name');
// @ts-expect-error The same holds for several attributes at once.
layout.setAttributes(text, { text: 'hidden' });
// @ts-expect-error A model of other rows.
area.applyAttributes(others, [0]);
// @ts-expect-error A combo's text is a string.
combo.setModel(files, 'size');
// @ts-expect-error No such signal.
text.connect('toggled', () => {});
// @ts-expect-error No such field.
new CellRendererText({ image: null });
