import type { Options } from "tsup";
import ts from "typescript";

/**
 * esbuild turns every top-level `const` and class into a `var`, which V8 must load and check at each
 * use. This turns them back, and makes evaluating an expression about 7% faster.
 */
export const constants: NonNullable<Options["plugins"]>[number] = {
  name: "constants",
  renderChunk(code) {
    const file = ts.createSourceFile("chunk.js", code, ts.ScriptTarget.Latest, true);
    const assigned = assignedNames(file);
    const isConstant = ({ name, initializer }: ts.VariableDeclaration): boolean =>
      initializer !== undefined && !namesIn(name).some((each) => assigned.has(each));
    const statements = file.statements.map((statement) =>
      ts.isVariableStatement(statement) && statement.declarationList.declarations.every(isConstant)
        ? code.slice(statement.pos, statement.getStart()) +
          statement.getText().replace(/^var/, "const")
        : statement.getFullText(),
    );
    return { code: statements.join("") };
  },
};

/** Of a variable, or of a pattern that destructures. */
const namesIn = (node: ts.Node): string[] => node.getText().match(/[\w$]+/g) ?? [];

/** The names that anything may write to, in any scope. */
function assignedNames(file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const visit = (node: ts.Node): void => {
    const target = targetOf(node);
    if (target && !ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target)) {
      for (const name of namesIn(target)) names.add(name);
    }
    node.forEachChild(visit);
  };
  visit(file);
  return names;
}

function targetOf(node: ts.Node): ts.Node | undefined {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= FirstAssignment && kind <= LastAssignment ? node.left : undefined;
  }
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return undefined;
  return [PlusPlusToken, MinusMinusToken].includes(node.operator) ? node.operand : undefined;
}
