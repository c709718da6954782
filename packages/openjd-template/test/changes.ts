import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";

const folders = ["fixtures/", "../../../examples/"].map((path) => new URL(path, import.meta.url));

/** Valid templates of our own, as text by file name. */
export const samples = Object.fromEntries(
  folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".yaml"))
      .map((name) => [name, readFileSync(new URL(name, folder), "utf8")]),
  ),
);

const VALUES = [
  ...[null, true, 0, -1, 7, 700, 2.5, [], {}, ["x"], { x: 1 }],
  ...["", "x", "7", "two words", "a/b", "a\u0007", "x".repeat(70), "x".repeat(3000)],
  ...["{{Param.Nope}}", "{{Session.WorkingDirectory}}", "{{", "{{ 1 + 1 }}"],
];

/** Every single change to every sample: a key or item dropped, repeated, misspelt or replaced. */
export function singleChanges() {
  return Object.entries(samples).flatMap(([file, text]) => {
    const root = parse(text);
    return placesIn(root).flatMap((path) => {
      const key = path.at(-1);
      const change = (how, edit, value = undefined) => ({
        file,
        path: path.join("."),
        how,
        value,
        make() {
          const copy = structuredClone(root);
          edit(path.slice(0, -1).reduce((node, step) => node[step], copy));
          return JSON.stringify(copy);
        },
      });
      const structural =
        typeof key === "number"
          ? [
              change("dropped", (list) => list.splice(key, 1)),
              change("repeated", (list) => list.push(list[key])),
            ]
          : [
              change("dropped", (map) => delete map[key]),
              change("misspelt", (map) => rename(map, key)),
            ];
      const replaced = VALUES.map((value) =>
        change("replaced", (parent) => Object.assign(parent, { [key]: value }), value),
      );
      return [...structural, ...replaced];
    });
  });
}

function rename(map, key) {
  map[key + key.at(-1)] = map[key];
  delete map[key];
}

function placesIn(node, path = []) {
  if (typeof node !== "object" || node === null) return [];
  const entries = Array.isArray(node) ? [...node.entries()] : Object.entries(node);
  return entries.flatMap(([key, child]) => [[...path, key], ...placesIn(child, [...path, key])]);
}
