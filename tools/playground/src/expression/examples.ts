import type { SymbolRow } from "./symbols.js";

export const SYMBOLS: readonly SymbolRow[] = [
  { name: "Param.Scene", type: "path", text: "/show/light_v012.blend" },
  { name: "Param.OutputDir", type: "path", text: "/show/renders" },
  { name: "Param.Frames", type: "range_expr", text: "1001-1100:10" },
  { name: "Param.Layers", type: "list[string]", text: '["beauty", "z depth"]' },
  { name: "Task.Param.Frame", type: "int", text: "1042" },
];

export const EXAMPLES: Readonly<Record<string, string>> = {
  "Output path":
    "(Param.OutputDir / Param.Scene.stem / 'beauty.####.exr')\n  .with_number(Task.Param.Frame)",
  "Quoted arguments": "repr_sh(flatten([['--layer', layer] for layer in Param.Layers]))",
  "Version from a name": "int(re_search(Param.Scene.stem, r'_v(\\d+)$')[1]) + 1",
  "Frames as seconds": "[round((frame - 1001) / 24, 2) for frame in Param.Frames]",
  "A costly sum": "sum([n * n for n in range(200000)])",
};
