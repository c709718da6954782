// Models of the published parsing rules, for want of a real cmd.exe and PowerShell.

/** What cmd.exe passes on from a line of a .bat file. Throws if the line would do anything else. */
export function readBatchLine(line) {
  const expanded = line.replace(/%%?/g, (percents) => {
    if (percents === "%") throw new Error("expands a variable");
    return "%";
  });
  let passed = "";
  let quoted = false;
  for (let i = 0; i < expanded.length; i++) {
    const character = expanded[i];
    if ("\r\n\x1a".includes(character)) throw new Error("ends the line");
    if (!quoted && "&|<>()".includes(character)) throw new Error("has an operator");
    if (character === '"') quoted = !quoted;
    passed += !quoted && character === "^" ? expanded[++i] : character;
  }
  return passed;
}

/**
 * How a Windows program splits its command line. Inside quotes `""` is one quote; the C runtime
 * then stays inside, where `CommandLineToArgvW` leaves.
 */
export function splitArguments(line, staysInside) {
  const all = [];
  let word = null;
  let quoted = false;
  for (let at = 0; at < line.length; ) {
    const [token, slashes] = /^(\\*)"|^./s.exec(line.slice(at));
    at += token.length;
    if (!quoted && /^[ \t]/.test(token)) {
      if (word !== null) all.push(word);
      word = null;
    } else if (slashes === undefined) word = (word ?? "") + token;
    else {
      word = (word ?? "") + "\\".repeat(slashes.length >> 1);
      if (slashes.length % 2) word += '"';
      else if (quoted && line[at] === '"') {
        word += line[at++];
        quoted = staysInside;
      } else quoted = !quoted;
    }
  }
  return word === null ? all : [...all, word];
}

/** Evaluates a PowerShell literal. */
export function readPowerShell(source) {
  let rest = source;
  function take(pattern) {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length);
    return match;
  }
  function value() {
    const text = take(/^['‘’‚‛]((?:[^'‘’‚‛]|['‘’‚‛]{2})*)['‘’‚‛]/);
    if (text) return text[1].replace(/['‘’‚‛](['‘’‚‛])/g, "$1");
    const constant = take(/^\$(null|true|false)|^(-?\d+)/);
    if (constant) return JSON.parse(constant[1] ?? constant[2]);
    if (take(/^,/)) return [value()];
    if (!take(/^@\(/)) throw new Error(`no value at ${rest}`);
    const items = [];
    while (!take(/^\)/)) {
      if (items.length > 0 && !take(/^, /)) throw new Error(`no comma at ${rest}`);
      items.push(value());
    }
    // `@(…)` wraps only what is not an array already.
    return items.length === 1 && Array.isArray(items[0]) ? items[0] : items;
  }
  const result = value();
  if (rest) throw new Error(`code after the value: ${rest}`);
  return result;
}
