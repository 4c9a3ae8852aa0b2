import { Composite, FormData, GridData, SWT } from 'mullion';
import { expect, test } from 'vitest';
import { setUp } from '../../support/ui';
import { arrange, Block } from './support';

test.each([
  ['box', new GridData(), 'GridData', 'BoxData'],
  ['row', new GridData(), 'GridData', 'RowData'],
  ['grid', new FormData(), 'FormData', 'GridData'],
  ['grid', { widthHint: 5 }, 'Object', 'GridData'],
  ['form', 'left', 'string', 'FormData'],
  ['border', SWT.TOP, 'number', 'BorderData'],
] as const)('%s names the data that it found and the data that it needs', async (kind, data, found, needed) => {
  const composite = new Composite((await setUp()).shell);
  const block = new Block(composite, 10, 10);
  arrange(composite, kind);
  block.setLayoutData(data);
  const message = expect.stringContaining(
    `Block has layout data of type ${found}, but its parent's layout needs a ${needed}`,
  );
  for (const action of [() => composite.layout(), () => composite.computeSize(SWT.DEFAULT, SWT.DEFAULT)]) {
    expect(action).toThrow(expect.objectContaining({ code: SWT.ERROR_INVALID_ARGUMENT, message }));
  }
  block.setLayoutData(null);
  composite.pack();
  expect(block.getSize().x).toBe(10);
});

test.each(['fill', 'stack'] as const)('%s takes children with any data', async (kind) => {
  const composite = new Composite((await setUp()).shell);
  const block = new Block(composite, 10, 10);
  arrange(composite, kind);
  block.setLayoutData(new GridData(99, 99));
  composite.pack();
  expect(block.getSize().x).toBe(10);
});
