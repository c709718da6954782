import { countLeading } from "../common/search.js";
import type { KeyPath, Place } from "../common/source.js";
import type { Node } from "./nodes.js";

/** A list's item, or a mapping's value together with its key. */
interface Member {
  readonly key: string | number;
  readonly start: number;
  readonly value: Node;
}

/** Makes the function that finds the path of keys to a place. It does its work when first asked. */
export function keyPathsIn(root: Node): (place: Place) => KeyPath {
  const membersByNode = new Map<Node, readonly Member[]>();
  const memberAt = (node: Node, offset: number): Member | undefined => {
    const members = membersByNode.get(node) ?? membersOf(node);
    membersByNode.set(node, members);
    const member = members[countLeading(members, ({ start }) => start <= offset) - 1];
    return member && offset <= Math.max(member.start, member.value.end) ? member : undefined;
  };
  return ({ start, end, standsForMapping }) => {
    const path: (string | number)[] = [];
    let node = root;
    while (node.start !== start || node.end !== end || standsForMapping) {
      const member = memberAt(node, start);
      const isFirstKey = node.kind === "map" && member?.start === start;
      if (!member || (standsForMapping && isFirstKey)) break;
      path.push(member.key);
      node = member.value;
    }
    return path;
  };
}

/** In the order of the text. What an alias brings in is found where its anchor is. */
function membersOf(node: Node): Member[] {
  if (node.kind === "scalar") return [];
  const members: Member[] =
    node.kind === "list"
      ? node.items.map((value, key) => ({ key, start: value.start, value }))
      : [...node.entries].map(([name, { key, value }]) => ({ key: name, start: key.start, value }));
  let reached = -1;
  return members.filter(({ start }) => {
    if (start <= reached || start < node.start) return false;
    reached = start;
    return true;
  });
}
