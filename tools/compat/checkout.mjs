// @ts-check
// The build under test. To see that a new program is true of the release itself, build that commit
// in another folder and name it in VFX_CHECKOUT.
import { resolve } from "node:path";
import { root } from "../bootstrap/packages.mjs";

export const checkout = resolve(process.env.VFX_CHECKOUT ?? root);
