// DateTime, ToolTip, Caret and the colour and font dialogs.

const dateOf = (control) => [control.getYear(), control.getMonth(), control.getDay()];
const timeOf = (control) => [control.getHours(), control.getMinutes(), control.getSeconds()];

export function dateTimeStyles({ SWT, DateTime }, t) {
  const names = ['DATE', 'TIME', 'CALENDAR', 'SHORT', 'MEDIUM', 'LONG', 'DROP_DOWN'];
  const asked = [[], ['TIME'], ['CALENDAR'], ['DATE', 'TIME'], ['SHORT', 'LONG'], ['DROP_DOWN'], ['TIME', 'DROP_DOWN'], ['CALENDAR', 'DROP_DOWN']];
  for (const bits of asked) {
    const style = new DateTime(t.shell, bits.reduce((all, name) => all | SWT[name], 0)).getStyle();
    t.log(bits, names.filter((name) => style & SWT[name]));
  }
}

export function dateLimits({ SWT, DateTime }, t) {
  const control = new DateTime(t.shell, SWT.DATE);
  let events = 0;
  control.addListener(SWT.Selection, () => events++);
  const step = (name, ...values) => {
    control.setDate(2024, 0, 31);
    control[name].apply(control, values);
    t.log(name, values, dateOf(control));
  };
  step('setDate', 2024, 1, 29);
  step('setDate', 2023, 1, 29);
  step('setDate', 2023, 12, 1);
  step('setDate', 1751, 0, 1);
  step('setDate', 1752, 0, 1);
  step('setDate', 9999, 11, 31);
  step('setDate', 10000, 0, 1);
  for (const month of [-1, 1, 2, 12]) step('setMonth', month);
  for (const day of [0, 15, 32]) step('setDay', day);
  for (const year of [1751, 1999, 10000]) step('setYear', year);
  t.log('events', events);
}

export function timeLimits({ SWT, DateTime }, t) {
  const control = new DateTime(t.shell, SWT.TIME);
  const step = (name, ...values) => {
    control.setTime(13, 14, 15);
    control[name].apply(control, values);
    t.log(name, values, timeOf(control));
  };
  step('setTime', 0, 0, 0);
  step('setTime', 23, 59, 59);
  step('setTime', 24, 0, 0);
  step('setTime', 1, 60, 0);
  for (const hours of [-1, 3, 24]) step('setHours', hours);
  for (const minutes of [-1, 3, 60]) step('setMinutes', minutes);
  for (const seconds of [-1, 3, 60]) step('setSeconds', seconds);
}

export function toolTip({ SWT, Shell, ToolTip }, t) {
  const shell = t.name(new Shell(t.display), 'shell');
  const tip = new ToolTip(shell, SWT.BALLOON | SWT.ICON_ERROR | SWT.ICON_WARNING);
  t.log(tip.getText() === '', tip.getMessage() === '', tip.getAutoHide(), tip.getVisible(), tip.isVisible(), tip.getParent());
  t.log(['BALLOON', 'ICON_ERROR', 'ICON_WARNING', 'ICON_INFORMATION'].filter((name) => tip.getStyle() & SWT[name]));
  t.log(t.attempt(() => tip.setText(null)), t.attempt(() => tip.setMessage(null)), t.attempt(() => tip.setLocation(null)));
  shell.dispose();
  t.log(tip.isDisposed());
}

export function caret({ SWT, Canvas, Caret }, t) {
  const canvas = t.name(new Canvas(t.shell, SWT.NONE), 'canvas');
  t.log('none', canvas.getCaret());
  const first = t.name(new Caret(canvas, SWT.NONE), 'first');
  const second = t.name(new Caret(canvas, SWT.NONE), 'second');
  t.log('created', canvas.getCaret(), first.getParent(), first.getBounds(), first.getVisible(), first.isVisible());
  first.setBounds(1, 2, 3, 4);
  first.setLocation(5, 6);
  t.log(first.getBounds(), first.getLocation(), first.getSize());
  canvas.setCaret(second);
  second.dispose();
  t.log('disposed', canvas.getCaret());
  canvas.setCaret(first);
  canvas.dispose();
  t.log(first.isDisposed());
}

export function dialogs({ ColorDialog, FontDialog, FontData, SWT }, t) {
  const colors = new ColorDialog(t.shell);
  t.log(colors.getRGB(), colors.getRGBs());
  const fonts = new FontDialog(t.shell);
  t.log(fonts.getFontList(), fonts.getRGB(), fonts.getEffectsVisible());
  fonts.setFontList([new FontData('Serif', 11, SWT.BOLD)]);
  t.log(fonts.getFontList().length, fonts.getFontList()[0].getName());
  fonts.setFontList([]);
  t.log(fonts.getFontList());
}
