// What to write instead, for text that would be right in Jinja, a shell, Python or JavaScript, or
// that a word processor has changed.
import { builtinFor, foreignHint, JOIN_TEXT } from "../common/foreign-names.js";

/** A habit is known by the text from the fault on, and perhaps by the text before it. */
export interface Habit {
  readonly before?: RegExp;
  readonly from: RegExp;
  /** It gets what the groups of `from` matched. */
  readonly hint: string | ((...groups: string[]) => string);
  /** What replaces the text that `from` matched. */
  readonly fix?: string | ((...groups: string[]) => string);
}

/** The filters of Jinja that are built-ins of the same name. */
const SHARED_FILTERS =
  /^(?:abs|bool|capitalize|center|flatten|float|int|join|list|lower|max|min|replace|round|split|string|sum|title|unique|upper)$/;

function filterHint(name: string, bracket: string): string {
  const own = SHARED_FILTERS.test(name) ? name : builtinFor(name);
  const calls = bracket ? `${own}(x, …), or x.${own}(…)` : `${own}(x), or x.${own}()`;
  const instead = own ? `Write ${calls}.` : foreignHint(name);
  return `There are no filters or pipes. ${instead ?? "Call a function, as in upper(x)."}`;
}

const ENVIRONMENT = "An expression cannot read the environment. Do that outside the {{ }}.";
const CONDITIONAL = "Write a if condition else b.";
const COMPREHENSION = "Use a comprehension, as in [x * 2 for x in values].";
export const FORMATTING = "There are no format specifications. Write zfill(n, 4) or round(x, 2).";
const WINDOWS_PATH = "Put a Windows path in quotes after an r, as in r'C:\\show'.";
const TRIMMING = "There is no - to trim white space beside the braces. Delete it.";

/** For a character that starts no token. The first habit that fits is taken. */
export const STRAY_HABITS: readonly Habit[] = [
  // Word processors
  {
    from: /^[\u2018-\u201f\u00ab\u00b4]([^'\\\n\u2018-\u201f\u00bb\u00b4]*)[\u2018-\u201f\u00bb\u00b4]/,
    hint: "Curly quotes do not make a string. Type ' or \".",
    fix: (text) => `'${text}'`,
  },
  {
    from: /^[\u2018-\u201f\u00ab\u00bb\u00b4]/,
    hint: "Curly quotes do not make a string. Type ' or \".",
  },
  { from: /^[\u2010-\u2015\u2212]/, hint: "This dash is not a minus sign. Type -.", fix: "-" },
  { from: /^\u00d7/, hint: "To multiply, type *.", fix: "*" },
  { from: /^\p{Z}/u, hint: "This is an invisible character. Type a plain space.", fix: " " },
  { from: /^\p{Cf}/u, hint: "This is an invisible character. Delete it.", fix: "" },
  { from: /^\p{L}/u, hint: "Names use Latin letters, digits and _ only. Put text in quotes." },
  // Shells
  { from: /^\$\(\(/, hint: "Arithmetic needs no $(( )). Write it as it is, as in n + 1." },
  { from: /^\$\(/, hint: "An expression cannot run a command. Do that outside the {{ }}." },
  {
    from: /^\$(?:env:|\{?[A-Z_]{2,}\b(?![.:%#/^,]))/,
    hint: `${ENVIRONMENT} For a symbol, leave out the $.`,
  },
  { from: /^\$\{#/, hint: "Write len(x), without the $ and the braces." },
  {
    from: /^\$\{[\w.]+:?[-=]/,
    hint: "Write x if x != '' else 'default', without the $ and the braces.",
  },
  {
    from: /^\$\{[\w.]+[%#/^,:]/,
    hint: "Leave out the $ and the braces, and use a function such as removesuffix(), replace() or upper(), or a slice.",
  },
  {
    from: /^\$(?:\{([A-Za-z_][\w.]*)\}|([A-Za-z_][\w.]*))/,
    hint: (braced, bare) => `Write ${braced || bare}, without the $.`,
    fix: (braced, bare) => braced || bare,
  },
  { from: /^\$/, hint: "A name is written without a $. Put text in quotes." },
  { from: /^`/, hint: `Backticks make no string and run no command. ${JOIN_TEXT}` },
  { from: /^;/, hint: "There is one expression in the braces, and no ; after it." },
  { from: /^\\/, hint: WINDOWS_PATH },
  // JavaScript
  { before: /\s$/, from: /^&&(?=\s)/, hint: "Write and.", fix: "and" },
  { from: /^&&/, hint: "Write and.", fix: " and " },
  { before: /\s$/, from: /^(?:\|\||\?\?)(?=\s)/, hint: "Write or.", fix: "or" },
  { from: /^(?:\|\||\?\?)/, hint: "Write or.", fix: " or " },
  {
    before: /[=!]=$/,
    from: /^=/,
    hint: "Write == or !=, which never convert text to a number.",
    fix: "",
  },
  { from: /^=>/, hint: `There are no arrow functions. ${COMPREHENSION} For at least, write >=.` },
  { from: /^\?\.\D/, hint: "There is no ?. to pass over null. Write x and x.name." },
  { from: /^\?/, hint: CONDITIONAL },
  { before: /[\w)\]]$/, from: /^![rsa]\b/, hint: "Write repr_py(x) or string(x)." },
  { from: /^!/, hint: "Write not.", fix: "not " },
  // Jinja
  { from: /^\|\s*([A-Za-z_]\w*)(\(?)/, hint: filterHint },
  { before: /\S\s*$/, from: /^~/, hint: "Join text with +, and convert a number with string()." },
  { from: /^\{%/, hint: `There are no {% %} blocks. ${CONDITIONAL} ${COMPREHENSION}` },
  // Python
  {
    before: /,\s*reverse\s*$/,
    from: /^=/,
    hint: "Arguments have no names. Write reversed(sorted(x)).",
  },
  {
    before: /,\s*key\s*$/,
    from: /^=/,
    hint: "Arguments have no names, and there is no key: items are ordered as they are.",
  },
  {
    before: /(?:\w\(|,)\s*[a-z_]\w*\s*$/,
    from: /^=/,
    hint: "Arguments have no names. Give them in order, as in round(x, 2). To compare, write ==.",
  },
  { from: /^=</, hint: "Write <=.", fix: "<=" },
  { from: /^=/, hint: "Write == to compare. An expression cannot assign: name a value with let." },
  { from: /^[&|^~]/, hint: "There are no bitwise operators. For a power, write **." },
  { from: /^[{}]/, hint: "There are no dicts or sets, and no {{ }} inside an expression." },
];

/** For a token that cannot stand where it is. */
export const MISPLACED_HABITS: readonly Habit[] = [
  // Jinja
  { before: /\s-$/, from: /^$/, hint: TRIMMING },
  {
    from: /^is\s+(?:not\s+)?(?:un)?defined\b/,
    hint: "Every name must be defined. To test for null, write x != null.",
  },
  {
    from: /^is\s+(?:not\s+)?(?:even|odd|divisibleby)\b/,
    hint: "Test a remainder, as in n % 2 == 0.",
  },
  { from: /^is\s+not(?=\s+(?:None|null|True|true|False|false)\b)/, hint: "Write !=.", fix: "!=" },
  { from: /^is(?=\s+(?:None|null|True|true|False|false)\b)/, hint: "Write == or !=.", fix: "==" },
  { from: /^is\b/, hint: "Write == or !=." },
  {
    before: /[\w)\]]$/,
    from: /^\.(\d+)/,
    hint: (index) => `Write an index, as in x[${index}].`,
    fix: (index) => `[${index}]`,
  },
  {
    before: /^\s*(?:set|let|const|var)\s+$/,
    from: /^/,
    hint: "An expression cannot assign: name a value with let.",
  },
  // Shells
  {
    before: /\s-(?:eq|ne|lt|le|gt|ge)\s+$/,
    from: /^/,
    hint: "Compare with ==, !=, <, <=, > or >=, and not with -eq or -gt.",
  },
  { before: /(?:^|[\s[])-[zn]\s+$/, from: /^/, hint: "To test for empty text, write x == ''." },
  {
    before: /^\s*$/,
    from: /^%(\w[\w.]*)%/,
    hint: (name) => `Write ${name}, without the %. ${ENVIRONMENT}`,
  },
  { before: /\b[A-Za-z]$/, from: /^:[\\/]/, hint: WINDOWS_PATH },
  { from: /^:-/, hint: "For a default, write x if x != '' else 'default'." },
  // Python
  { before: /\blambda\s*$/, from: /^/, hint: `There are no lambdas. ${COMPREHENSION}` },
  {
    before: /\b(?:import|from)\s+$/,
    from: /^/,
    hint: "There are no modules. Every function is built in.",
  },
  { before: /\breturn\s+$/, from: /^/, hint: "Write the value alone, without return." },
  { from: /^:=/, hint: "An expression cannot assign: name a value with let." },
  { from: /^:\s*[<>^]?\.?\d+[df]?\s*$/, hint: FORMATTING },
  {
    before: /\bfor\s+\(?\w*$/,
    from: /^[,(]/,
    hint: "A loop has one variable. Loop over range(len(values)) for the indexes.",
  },
  { before: /^\s*$/, from: /^for\b/, hint: COMPREHENSION },
  {
    from: /^for\b/,
    hint: "A comprehension has square brackets and one for. Use flatten() to combine loops.",
  },
  { before: /(?:^|[(,[])\s*$/, from: /^if\b/, hint: CONDITIONAL },
  { from: /^(?:then|elif|elseif)\b/, hint: "Write a if condition else b if other else c." },
  { from: /^if\b/, hint: "A comprehension has one if. Join conditions with and." },
  { from: /^not\b/, hint: "Put brackets round it, as in (not x)." },
  {
    from: /^(AND|OR|IN|IF|ELSE)\b/,
    hint: "Keywords are in small letters.",
    fix: (word) => word.toLowerCase(),
  },
  { before: /\bNOT\s+$/, from: /^/, hint: "Keywords are in small letters." },
  { before: /\d$/, from: /^,\d/, hint: "Write a point, not a decimal comma, as in 1.5." },
  { from: /^,/, hint: "There are no tuples. Write a list, as in [a, b]." },
  { from: /^(?:\*|\.\.\.)/, hint: "There is no unpacking. Join lists with +." },
  { before: /<$/, from: /^>/, hint: "Write !=." },
  {
    before: /[<>]$/,
    from: /^[<>]/,
    hint: "There are no bitwise operators. Multiply or divide by 2 ** n.",
  },
  // JavaScript
  { before: /\bfor\s+\w+\s+$/, from: /^of\b/, hint: "Write in.", fix: "in" },
  {
    before: /\b(?:new|typeof|function)\s+$/,
    from: /^/,
    hint: "This is not JavaScript: call a function by its name alone.",
  },
  { before: /(?:\+\+|--)\s*$/, from: /^/, hint: "There is no ++ or --. Write x + 1." },
  { from: /^\//, hint: "Put a path or a pattern in quotes, as in path('/show') or r'\\d+'." },
];
