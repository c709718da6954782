import { Lexer } from "yaml";

export type Lex = (text: string) => Iterable<string>;

export const strictLexemes: Lex = (text) => new Lexer().lex(text);

/**
 * Lets the lines inside `[ ]` and `{ }` have any indentation. YAML forbids that, but both references
 * read it. The library has no option for it, so this steers two private fields of its lexer.
 */
export function* lenientLexemes(text: string): Generator<string> {
  const lexer = new Lexer();
  const state = lexer as unknown as { flowLevel: number; indentNext: number };
  let outerIndent: number | undefined;
  for (const lexeme of lexer.lex(text)) {
    // The level goes up only after the opening bracket has been given out.
    if (state.flowLevel > 0 || lexeme === "[" || lexeme === "{") {
      outerIndent ??= state.indentNext;
      state.indentNext = 0;
    } else if (outerIndent !== undefined) {
      state.indentNext = outerIndent;
      outerIndent = undefined;
    }
    yield lexeme;
  }
}
