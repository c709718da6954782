// @ts-check
// Serves a registry on a free port of loopback, which it tells its parent, until the parent is gone.
const [verdaccio = "", config = ""] = process.argv.slice(2);

/** @type {Promise<import("node:http").Server>} */
const made = require(verdaccio).runServer(JSON.parse(config));
made.then((server) => {
  server.listen(0, "127.0.0.1", () => {
    const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
    process.send?.(port);
  });
});
process.on("disconnect", () => process.exit());
