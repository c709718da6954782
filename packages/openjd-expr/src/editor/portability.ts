import { ParsedExpression } from "../api/expression.js";
import type { EvaluateOptions } from "../api/options.js";
import { LATER, PUBLISHED } from "../common/dialect.js";
import { ExpressionError, invalidArgument, type Span } from "../common/errors.js";
import { fromOtherCopy, hasMethods } from "../common/other-copy.js";
import { parse } from "../syntax/parser.js";
import { childrenOf, type ExprNode, headOf, walk } from "../syntax/tree.js";
import { toType } from "../types/expr-type.js";
import { observe } from "./observe.js";
import { DIALECT_RULES, REFERENCE_RULES, type Rule } from "./portability-rules.js";

/** Something that works here, but may not work alike on a farm. */
export interface PortabilityWarning {
  /** Whether the two dialects differ on it, or the reference implementation and its specification. */
  readonly code: "dialect-difference" | "reference-difference";
  /** What is wrong, and what to write instead. */
  readonly message: string;
  /** Where in the expression. */
  readonly span: Span;
}

type Warn = (code: PortabilityWarning["code"], message: string, span: Span) => void;

/** A call in a loop is examined for this many rounds. */
const ROUNDS = 8;
const REFERENCE_DEPTH = 64;
const PYTHON_KEYWORD =
  /^(?:as|assert|async|await|break|class|continue|def|del|elif|except|finally|from|global|import|is|lambda|nonlocal|pass|raise|return|try|while|with|yield)$/;

/**
 * Finds what the dialects differ on, and what the reference (the Rust crate openjd-expr 0.18)
 * refuses or gets wrong. It evaluates the expression, and sees only as far as that succeeds.
 */
export function findPortabilityWarnings(
  parsed: ParsedExpression,
  options?: EvaluateOptions,
): PortabilityWarning[] {
  if (!(parsed instanceof ParsedExpression)) {
    const isParsed = hasMethods(parsed, "evaluate") && "ast" in parsed;
    throw isParsed
      ? fromOtherCopy("ParsedExpression")
      : invalidArgument("Pass the result of parseExpression().");
  }
  const found = new Map<string, PortabilityWarning>();
  const warn: Warn = (code, message, { start, end }) => {
    found.set(`${start} ${message}`, { code, message, span: { start, end } });
  };
  checkSyntax(parsed, warn);
  checkCalls(parsed, { ...options, dialect: options?.dialect ?? parsed.dialect.name }, warn);
  return [...found.values()].sort((a, b) => a.span.start - b.span.start);
}

function checkSyntax({ expr, ast, dialect }: ParsedExpression, warn: Warn): void {
  try {
    if (dialect === LATER) parse(expr, PUBLISHED);
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    warn("dialect-difference", error.message, error.span ?? ast);
  }
  if (pythonDepth(ast) > REFERENCE_DEPTH) {
    const limit = `The reference refuses more than ${REFERENCE_DEPTH} nested or chained operations.`;
    warn("reference-difference", `${limit} Split this up with let.`, ast);
  }
  walk(ast, (node) => {
    const place = node.kind === "comprehension" ? node.variable : node;
    const name = node.kind === "name" ? headOf(node) : "variable" in node && node.variable.name;
    if (!name || !PYTHON_KEYWORD.test(name)) return;
    const message = `The reference refuses ${name}, a keyword of Python. Use another name.`;
    warn("reference-difference", message, place);
  });
}

/** The depth of the tree that Python's grammar makes, in which chains nest. */
function pythonDepth(node: ExprNode): number {
  let own = 1;
  if (node.kind === "arithmetic") own = node.links.length;
  if (node.kind === "conditional") own = node.branches.length;
  if (node.kind === "postfix") {
    own = node.steps.length + node.steps.filter(({ kind }) => kind === "method").length;
  }
  return (
    own + childrenOf(node).reduce((deepest, child) => Math.max(deepest, pythonDepth(child)), 0)
  );
}

function checkCalls({ expr, ast }: ParsedExpression, options: EvaluateOptions, warn: Warn): void {
  const rounds = new Map<Span, number>();
  // Without the target, a list that relies on it fails as it does in the reference.
  const outcome = observe(
    expr,
    { ...options, targetType: undefined },
    {
      call(site, args, run) {
        run.exert(40);
        const round = rounds.get(site) ?? 0;
        if (round === ROUNDS) return;
        rounds.set(site, round + 1);
        const apply = (code: PortabilityWarning["code"], rules: readonly Rule[]): void => {
          for (const rule of rules) {
            const message = rule(site, args, run);
            if (message) warn(code, message, site);
          }
        };
        apply("dialect-difference", DIALECT_RULES);
        apply("reference-difference", REFERENCE_RULES);
      },
      suppressed: (error) => checkMixedList(error),
    },
  );
  if (outcome instanceof ExpressionError) checkMixedList(outcome);

  function checkMixedList({ message, span }: ExpressionError): void {
    const { targetType } = options;
    if (!targetType || toType(targetType).typeCode !== "UNION") return;
    if (
      !message.startsWith("A list cannot hold both") ||
      !resultLists(ast).some((list) => list.start === span?.start)
    )
      return;
    const problem = "The reference refuses a list of mixed types here.";
    warn(
      "reference-difference",
      `${problem} Convert the items, as in ['-q', string(n)].`,
      span ?? ast,
    );
  }
}

/** The lists that can be the result as they stand, and so have their items converted. */
function resultLists(node: ExprNode): ExprNode[] {
  if (node.kind !== "conditional")
    return node.kind === "list" || node.kind === "comprehension" ? [node] : [];
  return [...node.branches.map(({ value }) => value), node.otherwise].flatMap(resultLists);
}
