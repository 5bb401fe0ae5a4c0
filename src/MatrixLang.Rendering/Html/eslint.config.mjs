// The stepper's script follows the extension's rules.
export { default } from '../../../editors/vscode/eslint.config.mjs';
