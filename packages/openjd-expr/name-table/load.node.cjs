// CommonJS, because `require` can load the table when it is first needed without waiting.
exports.loadNameTable = () => require("../dist/name-table.cjs").nameTable;
