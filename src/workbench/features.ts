import { appearance } from './appearance/index';
import { editing } from './editing/index';
import { editorconfig } from './editorconfig/index';
import { explorer } from './explorer/index';
import { fileMenu } from './file-menu/index';
import { find } from './find/index';
import { folding } from './folding/index';
import type { Feature } from './frame/workbench';
import { gallery } from './gallery/index';
import { git } from './git/index';
import { hexViewer } from './hex-viewer/index';
import { highlighting } from './highlighting/index';
import { imageViewer } from './image-viewer/index';
import { languageServers } from './language-servers/index';
import { layout } from './layout/index';
import { navigation } from './navigation/index';
import { pagedViewer } from './paged-viewer/index';
import { palette } from './palette/index';
import { preferences } from './preferences/index';
import { terminal } from './terminal/index';
import { tableEditor } from './table-editor/index';
import { quickOpen } from './quick-open/index';
import { search } from './search/index';
import { textEditor } from './text-editor/index';
import { watching } from './watching/index';
import { welcome } from './welcome/index';

/** The one place that names the features. */
export const FEATURES: readonly Feature[] = [
  // The window.
  fileMenu,
  layout,
  navigation,
  palette,
  preferences,
  appearance,
  welcome,
  gallery,
  // Editors.
  textEditor,
  highlighting,
  pagedViewer,
  hexViewer,
  imageViewer,
  tableEditor,
  // Editing. The first one's step of saving must come before the second's, which follows its conventions.
  editorconfig,
  editing,
  folding,
  find,
  // The folder.
  watching,
  quickOpen,
  // Views.
  explorer,
  search,
  // After find, so that Escape closes a pop-up before the find bar.
  languageServers,
  terminal,
  git,
];
