export type { StateFlag, StyleProperties, StyleRules } from './rules';
export type { Style } from './style';
export type { ArrowDirection, States, StyleContext } from './style-context';
export { Theme, type ThemeDefinition, type ThemeName } from './theme';
