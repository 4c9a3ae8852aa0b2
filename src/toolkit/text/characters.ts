export const ELLIPSIS = '…';

const NOT_PRINTABLE_ASCII = /[^ -~]/;
/** Control characters but the tab, line and paragraph separators, and halves of surrogate pairs. */
const UNPRINTABLE = /[^\P{Cc}\t]|[\u2028\u2029\p{Cs}]/gu;
const FIRST_CONTROL_PICTURE = 0x2400;

/** Whether every character is a cluster of its own, visible as it is, and reads from left to right. */
export function isPrintableAscii(text: string): boolean {
  return !NOT_PRINTABLE_ASCII.test(text);
}

/** `text` with a symbol in place of each character that has no glyph, tabs apart. Offsets stay as they were. */
export function withVisibleControls(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0);
    if (code < 0x20) return String.fromCharCode(FIRST_CONTROL_PICTURE + code);
    return code === 0x7f ? '␡' : '\ufffd';
  });
}

/** Whether `offset` lies between the halves of a surrogate pair. */
export function splitsPair(text: string, offset: number): boolean {
  return offset > 0 && (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}
