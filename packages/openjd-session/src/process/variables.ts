export type Variables = Readonly<Record<string, string | undefined>>;

/** Lays changes over the runner's variables. A change to `undefined` removes its variable. */
export function mergeVariables(
  layers: readonly Variables[],
  ignoresCase = process.platform === "win32",
): Variables {
  const merged = new Map<string, [string, string]>();
  for (const [name, value] of layers.flatMap((layer) => Object.entries(layer))) {
    const key = ignoresCase ? name.toUpperCase() : name;
    if (value === undefined) merged.delete(key);
    else merged.set(key, [name, value]);
  }
  return Object.fromEntries(merged.values());
}

/** The value of a variable on Windows, where `Path` is `PATH`. */
export function windowsVariable(variables: Variables, upperCaseName: string): string | undefined {
  return Object.entries(variables).find(([name]) => name.toUpperCase() === upperCaseName)?.[1];
}
