export { Button } from './button';
export { Sash } from './sashes/sash';
export { SashForm } from './sashes/sash-form';
export { CTabFolder, type CTabFolder2Listener, type CTabFolderEvent } from './tabs/c-tab-folder';
export { CTabItem } from './tabs/c-tab-item';
export { ToolBar } from './tool-bar/tool-bar';
export { ToolItem } from './tool-bar/tool-item';
