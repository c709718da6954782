import { fail } from "../error.js";
import { hashes, padOf } from "../paths/pad.js";
import {
  type Codec,
  cutName,
  failToWrite,
  hasSubframes,
  NO_NUMBERS,
  refuseInFolder,
} from "./conversion.js";

// Not $FPS or $FF, which are other variables.
const FRAME = /\$F(\d*)(?![A-Za-z\d])|\$\{F(\d*)\}/;
const TOKEN = RegExp(`${FRAME.source}|<UDIM>|<UVTILE>`);

/** `a.$F4.exr`. It has no ranges, and shares the texture tokens. */
export const houdini: Codec = {
  read(text) {
    refuseInFolder(text, FRAME);
    let frames = 0;
    return cutName(text, TOKEN, "a.$F4.exr", ({ 0: token, 1: bare, 2: braced, index }) => {
      const width = bare ?? braced;
      if (width !== undefined && frames++) {
        const message = "A sequence cannot hold the same frame twice. Keep one $F.";
        fail("invalid-notation", message, index, token.length);
      }
      return { list: NO_NUMBERS, pad: width === undefined ? padOf(token) : hashes(Number(width)) };
    });
  },

  write({ head, axes }) {
    if (axes.some(hasSubframes)) failToWrite("houdini", "subframes");
    if (axes.filter(({ pad }) => pad.text[0] === "#").length > 1) {
      failToWrite("houdini", "two frame numbers. Pad the tiles with <UDIM>");
    }
    const name = axes.map(({ pad, after }) => {
      if (pad.text[0] !== "#") return pad.text + after;
      const variable = pad.width > 1 ? `F${pad.width}` : "F";
      // Without braces, what follows would be part of the variable's name.
      return (/^\w/.test(after) ? `\${${variable}}` : `$${variable}`) + after;
    });
    return head + name.join("");
  },
};
