import type { CellRendererText } from 'mullion';
import { type FileDelta, parentOf } from './repository/change';

/** Shows a file's name, and after it, muted, its folder or the name that it had. */
export function showFileName(cell: CellRendererText, { name, from, kind }: FileDelta): void {
  const title = name.slice(name.lastIndexOf('/') + 1);
  const detail = [parentOf(name), from && `← ${from}`].filter(Boolean).join(' ');
  const text = detail ? `${title}  ${detail}` : title;
  cell.text = text.replaceAll('\n', '↵');
  cell.runs = [
    { start: 0, end: title.length, strikethrough: kind === 'deleted' },
    { start: title.length, end: text.length, styleClass: 'muted git-detail' },
  ];
}
