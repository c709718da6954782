// A browser cannot load on demand without waiting, so it has to import "./unicode-names".
exports.loadNameTable = () => undefined;
