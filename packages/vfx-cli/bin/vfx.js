#!/usr/bin/env node
// Loads the bundle with the bytecode that the build saved, since compiling is most of a short command.
// Any other version of V8 refuses that cache, and compiles the bundle as usual.
const { existsSync, readFileSync } = require("node:fs");
const { Script } = require("node:vm");

const bundle = `${__dirname}/../dist/vfx.cjs`;
const cache = `${__dirname}/../dist/vfx.cache`;

const script = new Script(`(function (module, require) {${readFileSync(bundle, "utf8")}\n})`, {
  filename: bundle,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});
const loaded = { exports: {} };
script.runInThisContext()(loaded, require);

module.exports = { script, cache, done: loaded.exports.main(process.argv.slice(2)) };
