// Never run: types.test.ts has the compiler check that exactly the marked lines are wrong.
import { type Display, type Event, type Listener, type MouseEvent, SWT, type Text } from 'mullion';

export function listen(text: Text, display: Display, someType: number, plain: Listener): void {
  text.addListener(SWT.KeyDown, (event) => (event.doit = event.keyCode !== SWT.CR));
  text.addListener(SWT.Verify, (event) => (event.text = event.text.toUpperCase()));
  text.addListener(SWT.Paint, { handleEvent: ({ gc, width }) => gc.drawLine(0, 0, width, 0) });
  display.addFilter(SWT.MouseWheel, (event) => event.delta > 0 && (event.type = SWT.None));
  text.addMouseWheelListener((event) => event.delta);

  // @ts-expect-error A key has no place.
  text.addListener(SWT.KeyDown, (event) => event.x);
  // @ts-expect-error Only a paint has a GC.
  display.addFilter(SWT.MouseDown, (event) => event.gc);
  // @ts-expect-error A modification says nothing of the text.
  text.addModifyListener((event) => event.text);
  // @ts-expect-error The listener is for another kind of event.
  text.addListener(SWT.KeyDown, (event: MouseEvent) => event.x);

  text.addListener(SWT.KeyDown, (event: Event) => event.x);
  text.addListener(SWT.KeyDown, plain);
  text.removeListener(SWT.KeyDown, plain);
  text.addListener(someType, (event) => event.x + event.keyCode);
  for (const type of [SWT.KeyDown, SWT.MouseDown]) text.addListener(type, (event) => event.x + event.keyCode);
}
