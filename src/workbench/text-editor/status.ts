import type { Encoding } from '../files/encoding';
import type { Workbench } from '../frame/workbench';
import type { TextEditor } from './text-editor';

const LINE_ENDS: Readonly<Record<string, string>> = { '\n': 'LF', '\r\n': 'CRLF', '\r': 'CR' };

function describeCaret({ caret, text }: TextEditor): string {
  const selected = text.getSelectionCount();
  return `Ln ${caret.line}, Col ${caret.column}${selected > 0 ? ` (${selected} selected)` : ''}`;
}

function describeEncoding(encoding: Encoding | null): string {
  if (!encoding) return '';
  return encoding.name === 'UTF-8' && encoding.byteOrderMark ? 'UTF-8 with BOM' : encoding.name;
}

/** Keeps the status bar telling of the active text editor. */
export function showStatus({ statusBar, editors }: Workbench, active: () => TextEditor | null): void {
  const readOnly = statusBar.add({ side: 'end', order: 0, icon: 'lock' });
  const caret = statusBar.add({ side: 'end', order: 10 });
  const encoding = statusBar.add({ side: 'end', order: 30 });
  const lineEnds = statusBar.add({ side: 'end', order: 40 });
  editors.changed.listen(() => {
    const editor = active();
    readOnly.set(editor?.document.readOnlyReason ? 'Read-only' : '');
    caret.set(editor ? describeCaret(editor) : '');
    encoding.set(describeEncoding(editor?.document.encoding ?? null), 'Encoding');
    lineEnds.set((editor && LINE_ENDS[editor.text.getLineDelimiter()]) ?? '', 'What ends a new line');
  });
}
