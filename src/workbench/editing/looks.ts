import { type Display, Font, SWT } from 'mullion';
import { Signal, Value } from '../frame/signal';
import type { Workbench } from '../frame/workbench';
import { viewerFontSizeOf } from '../paging/font-size';
import { conventionsOf } from '../text-editor/conventions';
import { activeTextEditor, forEachTextEditor, type TextEditor } from '../text-editor/text-editor';
import { registerTextCommands, type TextCommand } from './commands';
import { type EditorSettings, FONT_SIZES } from './settings';

const OWN_FONT = 'JetBrains Mono';
/** How far a wheel turns for one step of zoom, in pixels. A notch is at least this. */
const TURN_FOR_STEP = 50;

/** The first installed family of a list as CSS writes it. */
function installedFamily(display: Display, list: string): string {
  const names = list.split(',').map((name) => name.trim().replace(/^["']|["']$/g, ''));
  return names.find((name) => name === OWN_FONT || display.getFontList(name, true).length > 0) ?? OWN_FONT;
}

/** Keeps every text editor looking as the settings say, and adds the commands that change that for a while. */
export function manageLooks(workbench: Workbench, settings: EditorSettings): void {
  /** Pixels more than the setting says. */
  const zoom = new Value(0);
  const wraps = new WeakMap<TextEditor, boolean>();
  const changed = new Signal();
  for (const source of [zoom, ...Object.values(settings)]) source.changed.listen(() => changed.emit());

  const withinSizes = (size: number): number => Math.max(FONT_SIZES.least, Math.min(size, FONT_SIZES.most));
  const zoomBy = (steps: number): void => {
    const { value } = settings.fontSize;
    zoom.set(withinSizes(value + zoom.value + steps) - value);
  };

  const updateViewers = (): void => viewerFontSizeOf(workbench).set(withinSizes(settings.fontSize.value + zoom.value));
  changed.listen(updateViewers);
  updateViewers();

  const update = (editor: TextEditor): void => {
    const { text, document } = editor;
    const [language, { maxLineLength }] = [document.language.value, conventionsOf(document).value];
    const family = installedFamily(workbench.display, settings.fontFamily.valueFor(language));
    const size = withinSizes(settings.fontSize.valueFor(language) + zoom.value);
    const font = text.getFont().description;
    if (font.family !== family || font.size !== size) text.setFont(Font.of({ ...font, family, size }));
    text.setTabs(document.indentation.value.tabWidth);
    text.setWordWrap(wraps.get(editor) ?? settings.wordWrap.valueFor(language) === 'on');
    text.setWhitespace(settings.whitespace.valueFor(language));
    text.setRulers([...settings.rulers.valueFor(language), ...(maxLineLength ? [maxLineLength] : [])]);
    text.setLineNumbersVisible(settings.lineNumbers.valueFor(language) === 'on');
    text.setIndentGuidesVisible(settings.guides.valueFor(language));
    text.setSelectionDraggable(settings.dragsText.valueFor(language));
    text.setScrollPastEnd(settings.scrollPastEnd.valueFor(language));
  };

  forEachTextEditor(workbench, (editor) => {
    const { text, document } = editor;
    const signals = [changed, document.language.changed, document.indentation.changed, conventionsOf(document).changed];
    const stops = signals.map((signal) => signal.listen(() => update(editor)));
    text.addDisposeListener(() => stops.forEach((stop) => stop()));
    text.setCopyWholeLine(true);
    update(editor);
    // A touchpad sends many small turns.
    let turned = 0;
    text.addListener(SWT.MouseWheel, (event) => {
      if (!(event.stateMask & SWT.MOD1) || !settings.wheelZooms.value) return;
      event.doit = false;
      turned += event.delta;
      if (Math.abs(turned) < TURN_FOR_STEP) return;
      zoomBy(-Math.sign(turned));
      turned = 0;
    });
  });

  const view = (order: number, submenu?: string): Partial<TextCommand> => ({
    onlyLooks: true,
    place: { menu: '&View', order, submenu },
  });
  const fontSize = (order: number): Partial<TextCommand> => ({ ...view(order, 'Editor Font &Size'), repeats: true });
  registerTextCommands(workbench, [
    {
      ...view(40),
      id: 'editor.toggleWordWrap',
      title: '&Word Wrap',
      category: 'View',
      keys: ['Alt+Z'],
      isChecked: () => activeTextEditor(workbench)?.text.getWordWrap() ?? false,
      act: (editor) => {
        wraps.set(editor, !editor.text.getWordWrap());
        update(editor);
      },
    },
    {
      ...view(41),
      id: 'editor.toggleWhitespace',
      title: 'Visible W&hitespace',
      category: 'View',
      isChecked: () => settings.whitespace.value === 'all',
      act: () => settings.whitespace.set(settings.whitespace.value === 'all' ? 'selection' : 'all'),
    },
    { ...fontSize(43), id: 'editor.fontZoomIn', title: '&Increase Editor Font Size', act: () => zoomBy(1) },
    { ...fontSize(44), id: 'editor.fontZoomOut', title: '&Decrease Editor Font Size', act: () => zoomBy(-1) },
    { ...fontSize(45), id: 'editor.fontZoomReset', title: '&Reset Editor Font Size', act: () => zoom.set(0) },
  ]);
}
