import {
  ACC,
  Button,
  Combo,
  Composite,
  type Control,
  GridData,
  GridLayout,
  Label,
  Link,
  ProgressBar,
  Scale,
  Spinner,
  SWT,
  Text,
} from 'mullion';
import { createBox, createLabel } from '../../frame/parts';
import { captioned, createButton, type Page } from '../demo';
import { createCheck } from '../options';
import { createTaskView } from './cells';
import { CITIES } from './content';
import { Sample } from './drawing';
import { SAMPLES } from './samples';

const grid = (columns: number, equal: boolean, spacing: number): GridLayout =>
  Object.assign(new GridLayout(columns, equal), {
    marginWidth: 0,
    marginHeight: 0,
    horizontalSpacing: spacing,
    verticalSpacing: spacing,
  });

function createCard(parent: Composite, title: string): Composite {
  const card = createBox(parent, 'vertical', 'gallery-card');
  card.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, false));
  card.getAccessible().setName(title);
  createLabel(card, title, 'heading');
  const form = new Composite(card);
  form.setLayout(grid(2, false, 8));
  return form;
}

function addField<Made extends Control>(form: Composite, caption: string, create: () => Made): Made {
  captioned(new Label(form), caption);
  const field = create();
  field.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
  return field;
}

function addTrip(form: Composite): void {
  addField(form, 'Traveller', () => new Text(form, SWT.BORDER)).setMessage('Full name');
  const city = addField(form, 'Destination', () => new Combo(form, SWT.READ_ONLY));
  city.setItems(CITIES);
  city.select(CITIES.indexOf('Lisbon'));
  addField(form, 'Nights', () => new Spinner(form, SWT.BORDER)).setValues(4, 1, 30, 0, 1, 7);
  const actions = addField(form, '', () => createBox(form, 'horizontal', 'gallery-line'));
  captioned(new Button(actions, SWT.PUSH), 'Book').getStyleContext().addClass('primary');
  captioned(new Button(actions, SWT.PUSH), 'Cancel');
}

function addExport(form: Composite): void {
  const formats = addField(form, 'Format', () => createBox(form, 'horizontal', 'gallery-line'));
  for (const name of ['PNG', 'JPEG', 'WebP'])
    captioned(new Button(formats, SWT.RADIO), name).setSelection(name === 'WebP');
  const quality = addField(form, 'Quality', () => new Scale(form));
  const size = addField(form, 'File size', () => new ProgressBar(form));
  const estimate = (): void => size.setSelection(Math.round(quality.getSelection() ** 2 / 100));
  quality.setSelection(70);
  quality.addListener(SWT.Selection, estimate);
  estimate();
  addField(form, '', () => captioned(new Button(form, SWT.CHECK), 'Keep the colour profile')).setSelection(true);
  addField(form, '', () => captioned(new Link(form), 'Read about <a href="formats">image formats</a>'));
}

const overview: Page = {
  title: 'Overview',
  summary:
    'Everything here is drawn on canvases from the main process. Choose a page, change its options and watch its events.',
  build(demo) {
    const cards = demo.across(new Composite(demo.parent));
    cards.setLayout(grid(2, true, 16));
    addTrip(createCard(cards, 'Plan a trip'));
    addExport(createCard(cards, 'Export a picture'));
    const below = demo.fill(new Composite(demo.parent));
    below.setLayout(grid(2, true, 16));
    const views = [createTaskView(below, SWT.BORDER), new Sample(below, 'Gradient', SAMPLES.Gradient)];
    for (const view of views) view.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
  },
};

const accessibility: Page = {
  title: 'Accessibility',
  summary: 'Names, relations and announcements, as a screen reader gets them from the mirror.',
  build(demo) {
    demo.note('A label names the field after it. The hint under this one is tied to it as its description.');
    const code = demo.row('Postal code', (parent) => new Text(parent, SWT.BORDER), 160);
    const hint = demo.row('', (parent) => captioned(new Label(parent), 'Five digits, such as 10115'));
    code.getAccessible().addRelation(ACC.RELATION_DESCRIBED_BY, hint.getAccessible());

    demo.note('This check box says which control it shows and hides.');
    const line = demo.line('Delivery');
    const check = createCheck(line, 'Leave a note', true, (isOn) => note.setVisible(isOn));
    const note = captioned(new Text(line, SWT.BORDER), 'Ring twice, then wait');
    note.getAccessible().addRelation(ACC.RELATION_LABELLED_BY, check.getAccessible());
    check.getAccessible().addRelation(ACC.RELATION_CONTROLLER_FOR, note.getAccessible());

    demo.note('A live label is spoken when it changes. An announcement is spoken and never shown.');
    const basket = demo.line('Basket');
    let count = 0;
    createButton(basket, 'Add One', () => {
      total.setText(`${++count} in the basket`);
      total.requestLayout();
    });
    createButton(basket, 'Announce', () => demo.shell.announce(total.getText()));
    const total = captioned(new Label(basket), 'Nothing in the basket');
    total.getAccessible().setLive('polite');
  },
};

export const START_PAGES = [overview, accessibility];
