import ts from 'typescript';

/** One small change to a rule. Those of one `site` are alternatives. */
export interface Mutant {
  readonly site: number;
  readonly variant: number;
  /** As in `file.ts:12:30 0.6 raised`. */
  readonly name: string;
  readonly line: string;
}

const { SyntaxKind } = ts;
const COMPARISONS = [
  SyntaxKind.LessThanToken,
  SyntaxKind.LessThanEqualsToken,
  SyntaxKind.GreaterThanToken,
  SyntaxKind.GreaterThanEqualsToken,
];

const isComparison = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && COMPARISONS.includes(node.operatorToken.kind);

const isThreshold = (node: ts.Node): node is ts.BinaryExpression =>
  isComparison(node) &&
  !ts.isForStatement(node.parent) &&
  [node.left, node.right].every((side) => !/^0$|\.length\b|Infinity|\de-/.test(side.getText()));

const isCap = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) &&
  /^(Math\.)?(min|max)$/.test(node.expression.getText()) &&
  node.arguments.length > 1 &&
  !node.arguments.some(ts.isSpreadElement);

/** Not 0, 1 or 2, a whole power, an index or a tolerance: those are algebra, and no standard sets them. */
function isCoefficient(node: ts.Node): boolean {
  if (!ts.isNumericLiteral(node)) return false;
  const { parent } = node;
  const value = Number(node.text);
  const isPower = ts.isBinaryExpression(parent) && parent.operatorToken.kind === SyntaxKind.AsteriskAsteriskToken;
  if (value < 1e-4 || value === 1 || value === 2 || (isPower && Number.isInteger(value))) return false;
  const isKey = ts.isPropertyAssignment(parent) && parent.name === node;
  return !(isKey || isComparison(parent) || ts.isElementAccessExpression(parent) || ts.isNewExpression(parent));
}

/** A printed form is held to its arithmetic by `expectSoundWorking`, and a bound to its rule by the search's tests. */
const isNoRule = (node: ts.Node): boolean =>
  ts.isTypeNode(node) ||
  ts.isTemplateExpression(node) ||
  (ts.isFunctionDeclaration(node) && /^(write|trace)|(Formula|Bound)$/.test(node.name?.text ?? ''));

/** The source with every mutant built in, behind the `$switches` of `switches.ts`. It adds them to `mutants`. */
export function instrument(path: string, source: string, mutants: Mutant[]): string {
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const lines = source.split('\n');

  function siteAt(node: ts.Node, changes: readonly string[]): number {
    const site = mutants.length;
    const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
    changes.forEach((change, variant) => {
      mutants.push({ site, variant, name: `${path}:${line + 1}:${character + 1} ${change}`, line: lines[line].trim() });
    });
    return site;
  }

  function rewritten(node: ts.Node): string {
    if (isNoRule(node)) return node.getText();
    if (isCoefficient(node))
      return `$switches.coefficient(${siteAt(node, [`${node.getText()} raised`])}, ${node.getText()})`;
    if (isThreshold(node)) {
      const sign = node.operatorToken.getText();
      const site = siteAt(node.operatorToken, [`right of ${sign} raised`, `right of ${sign} lowered`]);
      return `$switches.threshold(${site}, ${rewritten(node.left)}, '${sign}', ${rewritten(node.right)})`;
    }
    if (isCap(node)) {
      const cap = node.expression.getText();
      const changes = node.arguments.map((each) => `${cap} without ${each.getText().replace(/\s+/g, ' ')}`);
      return `$switches.cap(${siteAt(node, changes)}, ${cap}, ${node.arguments.map(rewritten).join(', ')})`;
    }
    let text = '';
    let from = node.getStart();
    node.forEachChild((child) => {
      text += source.slice(from, child.getStart()) + rewritten(child);
      from = child.end;
    });
    return text + source.slice(from, node.end);
  }

  return rewritten(file);
}

/** A change can make a loop endless, also in another file. */
export function withCountedLoops(source: string): string {
  const starts: number[] = [];
  function visit(node: ts.Node): void {
    const condition = ts.isForStatement(node) ? node.condition : ts.isWhileStatement(node) && node.expression;
    if (condition) starts.push(condition.pos);
    node.forEachChild(visit);
  }
  visit(ts.createSourceFile('', source, ts.ScriptTarget.Latest));
  return starts
    .sort((a, b) => b - a)
    .reduce((text, start) => `${text.slice(0, start)}$switches.turn(), ${text.slice(start)}`, source);
}
