import type { Shell } from 'mullion';
import type { Feature } from '../frame/workbench';

/** Help > Widget Gallery. The gallery itself is loaded when it is first asked for. */
export const gallery: Feature = ({ commands, display }) => {
  let shell: Shell | undefined;
  commands.register({
    id: 'help.gallery',
    title: 'Widget &Gallery',
    place: { menu: '&Help', order: 10 },
    run: async () => {
      const { openGallery } = await import('./gallery-window');
      if (display.isDisposed()) return;
      if (shell?.isDisposed() === false) shell.forceActive();
      else shell = openGallery(display);
    },
  });
};
