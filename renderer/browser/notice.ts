import { createElement } from '../dom';

let current: HTMLElement | undefined;

/** Says something above all windows, in place of the last notice. Its button, if any, dismisses it and calls `act`. */
export function showNotice(text: string, button?: string, act?: () => void): void {
  current?.remove();
  const notice = (current = createElement('div', 'notice', document.body));
  notice.setAttribute('role', 'alert');
  notice.textContent = text;
  if (button === undefined) return;
  const element = createElement('button', '', notice);
  element.textContent = button;
  element.addEventListener('click', () => {
    notice.remove();
    act?.();
  });
}
