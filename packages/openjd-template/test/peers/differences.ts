const isListPresentation = ({ file, path }) =>
  /extended/.test(file) && /^parameterDefinitions\.[2-7]\.userInterface/.test(path);

/** What we refuse and the reference accepts. `error` is our first error. */
const STRICTER = {
  "the schema wants a number, and it takes true": ({ value, error }) =>
    value === true && error.code === "wrong-type",
  "the schema allows a number as text only with FEATURE_BUNDLE_1, or not at all": ({
    path,
    value,
  }) => value === "7" && /\.(?:timeout|notifyPeriodInSeconds|min|max|decimals)$/.test(path),
  "the schema has no null, and it takes one for a key that is needed": ({ path, value }) =>
    value === null && /\.(?:default|allowedValues|script|bash|python|min|anyOf|allOf)$/.test(path),
  "it does not look at the userInterface of a list": isListPresentation,
  "it does not look at the lengths of a list or a range": ({ path, error }) =>
    /\.m(?:in|ax)Length$/.test(path) && /invalid-value|constraint/.test(error.code),
  "it does not look at the item of a list that has no fault in its default": ({ path, error }) =>
    /\.item\./.test(path) && /below the minimum|empty list/.test(error.message),
  "it finds a fault in a combination only when the job is created": ({ error }) =>
    error.code === "invalid-combination",
  "it finds a fault in a range only when the job is created": ({ path }) =>
    /taskParameterDefinitions\.\d+\.range/.test(path),
  "it does not hold a constant expression to its field's limits": ({ value, error }) =>
    value === "{{ 1 + 1 }}" && error.code === "invalid-value",
};

/** What we accept and the reference refuses. */
const LOOSER = {
  "the schema allows any integer for decimals": ({ path, value }) =>
    path.endsWith(".decimals") && value === 0,
  "an item of a list of numbers may be a numeric string": ({ path, value }) =>
    /\.default(?:\.\d+)+$/.test(path) && value === "7",
};

/** Why our verdict on a change differs from that of `openjd check`, if the reason is known. */
export function explanationFor(difference) {
  const reasons = Object.entries(difference.error ? STRICTER : LOOSER);
  return reasons.find(([, applies]) => applies(difference))?.[0];
}
