import {
  ExprType,
  type ExprValue,
  evaluateExpression,
  type FunctionDetails,
  type FunctionImpl,
  FunctionLibrary,
  FunctionSignature,
  getDefaultLibrary,
  mapPath,
  PathFormat,
  PathMappingRule,
  type PathMappingRuleDict,
} from "@org/openjd-expr";

const join: FunctionImpl = (...args) => args.map(String).join("-");
const details: FunctionDetails = { doc: "Joins two.", paramNames: ["left", "right"] };
const types: (ExprType | string)[] = ["string", ExprType.INT];
const library: FunctionLibrary = getDefaultLibrary()
  .register("dashed", types, ExprType.STRING, join, details)
  .register("seconds", ["int"], "float", (frames) => Number(frames.item()) / 24)
  .register("twice", ["int"], "int", (count) => (count.item() as number) * 2)
  .register("shout", ["string"], "string", (text: ExprValue) => `${text}!`)
  .register("same", ["list[T]"], "list[T]", (list) => list)
  .register(
    "kind",
    ["any"],
    "string",
    (value) => `${value.type} ${typeof value.item() === "string"}`,
  )
  .register("count", ["list[int]"], "int", (list) => (Array.isArray(list.item()) ? 1 : 0));
const text = "[dashed('a', twice(2)), shout('b'), string(seconds(36)), kind(same([1]))]";
console.log(evaluateExpression(text, { library }).item()); // → [ 'a-4', 'b!', '1.5', 'list[int] false' ]
console.log(library.names().includes("dashed"), getDefaultLibrary().names().includes("dashed")); // → true false
console.log(`${[...library.getCallReturnTypes("abs", [["int", "float"]])]}`); // → int,float
console.log(`${library.getPropertyType("path", "stem")}`, library instanceof FunctionLibrary); // → string true

for (const signature of library.getSignatures("dashed")) {
  const { name, doc, paramNames, paramTypes, returnType, impl } = signature;
  console.log(name, doc, paramNames, `${paramTypes}`, `${returnType}`, `${impl("a", 1)}`); // → dashed Joins two. [ 'left', 'right' ] string,int string a-1
  console.log(`${signature}`, signature instanceof FunctionSignature); // → dashed(left: string, right: int) -> string true
}

const dict: PathMappingRuleDict = {
  source_path_format: "WINDOWS",
  source_path: "Z:\\show",
  destination_path: "/mnt/show",
};
const sourcePathFormat: PathFormat = PathFormat.URI;
const rules = [
  PathMappingRule.fromDict(dict),
  new PathMappingRule({ sourcePathFormat, sourcePath: "s3://show", destinationPath: "/s3" }),
] as const;
console.log(rules[0].sourcePathFormat, rules[0].sourcePath, rules[0].destinationPath); // → WINDOWS Z:\show /mnt/show
console.log(rules[0].apply("z:/show/a", PathFormat.POSIX), rules[1].toDict().source_path); // → [ true, '/mnt/show/a' ] s3://show
console.log(mapPath("s3://show/a", rules, PathFormat.POSIX)); // → /s3/a

const mapped = "apply_path_mapping('Z:/show/a')";
const onHost = library.withHostContext({ pathMappingRules: rules });
const notYet = library.withHostContext({ pathMappingRules: "unresolved" });
console.log(`${evaluateExpression(mapped, { library: onHost, pathFormat: "POSIX" })}`); // → /mnt/show/a
console.log(`${evaluateExpression(mapped, { library: notYet }).type}`); // → unresolved[path]
