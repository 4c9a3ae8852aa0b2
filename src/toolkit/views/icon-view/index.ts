export { IconView } from './icon-view';
