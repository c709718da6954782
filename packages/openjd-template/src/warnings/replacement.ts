import type { Fix, Span } from "../common/diagnostics.js";
import { changeTo } from "../document/fixes.js";
import type { ScalarNode } from "../document/nodes.js";

/** An edit puts all of a plain scalar in quotes, so each of its fixes holds a copy of it. */
const LONGEST_PLAIN_SCALAR = 2000;

/** The fix that replaces a span of a scalar's text. */
export function replacement(node: ScalarNode, { start, end }: Span, text: string): Fix | undefined {
  if (node.style === "plain" && node.text.length > LONGEST_PLAIN_SCALAR) return undefined;
  return changeTo(node, text, start, end);
}
