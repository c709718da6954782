// Finds the frame in a file name. This runs once for every name, so it reads character codes.

const DOT = 46;
const MINUS = 45;
const UNDERSCORE = 95;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;
const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;
/** A slash, a backslash, or the `NaN` before the first character. */
const isOutside = (code: number): boolean => code === 47 || code === 92 || Number.isNaN(code);

/** Whether `at` starts the name, or follows `.` or `_`. */
export function isSetApart(path: string, at: number): boolean {
  const code = path.charCodeAt(at - 1);
  return code === DOT || code === UNDERSCORE || isOutside(code);
}

/** Whether a number after `head` is a version, as in `_v012`. */
export function isVersion(head: string): boolean {
  return /(?<![\p{L}\p{M}])v$/iu.test(head.slice(-3));
}

function digitsStart(path: string, end: number): number {
  while (isDigit(path.charCodeAt(end - 1))) end--;
  return end;
}

/** Where the closing `.xyz` parts begin: letters and digits, with at least one letter. */
export function extensionsStart(path: string): number {
  let start = path.length;
  let lettered = false;
  for (let at = start - 1; ; at--) {
    const code = path.charCodeAt(at);
    if (isLetter(code)) lettered = true;
    else if (code === DOT && lettered && !isOutside(path.charCodeAt(at - 1))) {
      lettered = false;
      // In `sh010.v3.exr` the last number is the version; in `a.1001.v3.exr` it is the frame.
      if (isDigit(path.charCodeAt(at + 2)) && /^\.v\d+$/i.test(path.slice(at, start))) {
        const number = digitsStart(path, at);
        if (number === at || !isSetApart(path, signStart(path, number))) return start;
      }
      start = at;
    } else if (!isDigit(code)) return start;
  }
}

/** Where the name's last number before `limit` ends, or 0 if there is none. */
export function numberEnd(path: string, limit: number): number {
  for (let end = limit; ; end--) {
    const code = path.charCodeAt(end - 1);
    if (isDigit(code)) return end;
    if (isOutside(code)) return 0;
  }
}

function signStart(path: string, start: number): number {
  return path.charCodeAt(start - 1) === MINUS && isSetApart(path, start - 1) ? start - 1 : start;
}

/** Where the number that ends at `end` starts, with its sign. */
export function numberStart(path: string, end: number, subframes = false): number {
  const digits = digitsStart(path, end);
  if (subframes && path[digits - 1] === "." && isDigit(path.charCodeAt(digits - 2))) {
    const whole = numberStart(path, digits - 1);
    // The 10 of `sh10.0001.exr` belongs to the stem.
    if (isSetApart(path, whole)) return whole;
  }
  return signStart(path, digits);
}
