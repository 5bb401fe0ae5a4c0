import { readFileSync } from 'node:fs';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';
import { grammar } from '../../language/grammar';

const onigLib = loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm'))).then(() => ({
  createOnigScanner,
  createOnigString,
}));
const loaded = new Registry({
  onigLib,
  loadGrammar: () => Promise.resolve(parseRawGrammar(JSON.stringify(grammar), 'asgn.json')),
}).loadGrammar(grammar.scopeName);

const labels: Record<string, string> = {
  'comment.line.number-sign.asgn': 'comment',
  'constant.language.asgn': 'constant',
  'constant.language.empty.asgn': 'empty',
  'constant.language.forbidden.asgn': 'forbidden',
  'constant.numeric.asgn': 'n',
  'entity.name.type.problem.asgn': 'title',
  'keyword.control.asgn': 'keyword',
  'keyword.operator.arrow.asgn': 'op',
  'keyword.operator.asgn': 'op',
  'keyword.other.margin.asgn': 'margin',
  'punctuation.separator.rule.asgn': 'rule',
  'storage.type.problem.asgn': 'kind',
  'string.quoted.double.asgn': 'quoted',
  'support.function.method.asgn': 'method',
  'support.function.step.asgn': 'step',
  'variable.language.asgn': 'z',
  'variable.other.name.asgn': 'name',
  'variable.parameter.option.asgn': 'option',
};

/** Each line as VS Code colours it, such as `name(Max) n(9) n(2)`. Text with no scope is left out. */
export async function tokenize(lines: string[]): Promise<string[]> {
  const asgn = await loaded;
  if (!asgn) {
    throw new Error('The grammar did not load.');
  }
  let state = INITIAL;
  return lines.map((line) => {
    const { tokens, ruleStack } = asgn.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .flatMap(({ startIndex, endIndex, scopes }) =>
        scopes.slice(1).map((scope) => `${labels[scope] ?? scope}(${line.slice(startIndex, endIndex)})`),
      )
      .join(' ');
  });
}
