// Importing this makes `\N{name}` work in a browser bundle. Node, Bun and Deno do not need it.
import { nameTable } from "./name-table.js";
import { useNameTable } from "./syntax/character-names.js";

useNameTable(nameTable);
