import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";

const read = (path: string): string => readFileSync(path, "utf8");
const wordsIn = (...paths: string[]): string[] =>
  paths.flatMap((path) => read(path).match(/\w+/g) ?? []);

const STANDARD = [
  Array,
  Error,
  JSON,
  Map,
  Math,
  Number,
  Object,
  Reflect,
  RegExp,
  Set,
  String,
].flatMap((global) =>
  [global, "prototype" in global ? global.prototype : {}].flatMap(Object.getOwnPropertyNames),
);

/**
 * Matches the property names that only the package in the current folder uses. `entries` are its
 * files of exports, and `siblings` the packages whose objects it reads or implements.
 */
export function internalNames(entries: string[], siblings: string[]): RegExp {
  const exported = new Set(wordsIn(...entries));
  const foreign = siblings.flatMap((name) => membersIn(`../${name}/dist/index.d.ts`));
  const kept = new Set([...STANDARD, "index", "next", "done", "value", ...foreign]);
  const internal = new Set<string>();
  for (const file of readdirSync("src", { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".ts")) continue;
    visitMembers(`src/${file}`, (name, owner, text) => {
      const isPublic =
        exported.has(owner) && !/@internal|^\s*(?:\/\*.*?\*\/\s*)?private /s.test(text);
      (isPublic ? kept : internal).add(name);
    });
  }
  // One letter is short already, and is also a key in the tables of escapes.
  const names = [...internal].filter((name) => /^[a-z]\w+$/.test(name) && !kept.has(name));
  return new RegExp(`^(?:${names.join("|")})$`);
}

function membersIn(path: string): string[] {
  const names: string[] = [];
  visitMembers(path, (name) => names.push(name));
  return names;
}

/** Visits each member of a class or an interface, with the name of the declaration that has it. */
function visitMembers(
  path: string,
  visit: (name: string, owner: string, text: string) => void,
): void {
  const file = ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest, true);
  for (const statement of file.statements) {
    if (!ts.isClassDeclaration(statement) && !ts.isInterfaceDeclaration(statement)) continue;
    const owner = statement.name?.text ?? "";
    const search = (node: ts.Node): void => {
      const isMember =
        ts.isClassElement(node) ||
        ts.isTypeElement(node) ||
        ts.isParameterPropertyDeclaration(node, node.parent);
      if (isMember && node.name) visit(node.name.getText(), owner, node.getFullText());
      node.forEachChild(search);
    };
    statement.forEachChild(search);
  }
}
