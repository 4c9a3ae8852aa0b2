import type { Feature } from '../frame/workbench';
import { describeSize, Viewers } from '../paging/viewers';
import { imageFormatOf } from './formats';
import type { ImageEditor } from './image-editor';
import styles from './styles.json';

/** A drawing is text first, and an image on request. */
const RANKS = { raster: 3, SVG: 0.75, none: 0 };

/** Shows PNG, JPEG, GIF and WebP files, and SVG on request. */
export const imageViewer: Feature = (workbench) => {
  const viewers = new Viewers<ImageEditor>(workbench, 'image', 'Image');
  workbench.display.addStyles(styles);
  workbench.editors.addKind({
    id: 'image',
    title: 'Image Viewer',
    rank: ({ head }) => RANKS[imageFormatOf(head) ?? 'none'],
    async open({ path, state }) {
      if (path === null) return null;
      const { ImageEditor } = await import('./image-editor');
      return (parent) => viewers.add(new ImageEditor(parent, workbench, path, state));
    },
  });
  const places = (order: number): { menu: string; order: number }[] =>
    ['image', 'editor.tools'].map((menu) => ({ menu, order }));
  viewers.register(
    {
      id: 'zoomOut',
      title: 'Zoom &Out',
      icon: 'zoom-out',
      keys: ['Mod+-', '-'],
      repeats: true,
      place: places(0),
      run: ({ view }) => view.stepZoom(-1),
    },
    {
      id: 'zoomIn',
      title: 'Zoom &In',
      icon: 'zoom-in',
      keys: ['Mod+=', '='],
      repeats: true,
      place: places(1),
      run: ({ view }) => view.stepZoom(1),
    },
    {
      id: 'fit',
      title: '&Fit',
      icon: 'screen-full',
      keys: ['Mod+0', '0'],
      place: places(2),
      isChecked: ({ view }) => view.zoom === 'fit',
      run: ({ view }) => view.setZoom(view.zoom === 'fit' ? view.factor : 'fit'),
    },
    {
      id: 'actualSize',
      title: '&Actual Size',
      icon: 'screen-normal',
      keys: ['1'],
      place: places(3),
      run: ({ view }) => view.setZoom(1),
    },
  );
  viewers.showStatus(
    10,
    ({ size, view }) => [size ? `${Math.round(100 * view.factor)}%` : '', 'Actual Size'],
    'actualSize',
  );
  viewers.showStatus(20, ({ size }) => [size ? `${size.width} × ${size.height}` : '', 'Width and height in pixels']);
  viewers.showStatus(30, ({ size }) => [size ? describeSize(size.bytes) : '', 'The size of the file']);
};
