// Takes the arguments of a typical command, since V8 compiles a function only when it first runs.
const { writeFileSync } = require("node:fs");
const { script, cache, done } = require("../bin/vfx.js");

done.then(() => writeFileSync(cache, script.createCachedData()));
