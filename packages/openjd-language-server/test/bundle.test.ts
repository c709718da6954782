import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, startServer, TEMPLATE, VALUES } from "./client.js";

test("a values file is checked against its template, on the disk or in the editor", async () => {
  const { folder, uriOf } = folderWith({ "template.yaml": TEMPLATE });
  const server = await startServer();
  const text = `${VALUES}  - { name: Quality, value: 3 }\n`;
  const values = server.open(uriOf("parameter_values.yaml"), text);
  const marked = async () => (await values.diagnostics()).map(({ range }) => values.textAt(range));
  expect(await marked()).toEqual(["3"]);

  const template = server.open(uriOf("template.yaml"), TEMPLATE.replace("[1, 2]", "[1, 3]"));
  expect(await marked()).toEqual([]);
  await template.close();
  expect(await marked()).toEqual(["3"]);

  writeFileSync(join(folder, "template.yaml"), TEMPLATE.replace("[1, 2]", "[1, 3]"));
  const changes = [{ uri: template.uri, type: 2 }];
  await server.connection.sendNotification("workspace/didChangeWatchedFiles", { changes });
  expect(await marked()).toEqual([]);
});

test("a name in a values file is completed, fixed and followed to the template", async () => {
  const { uriOf } = folderWith({ "template.yaml": TEMPLATE });
  const text = '{ "parameterValues": [{ "name": "Shto", "value": "sh010" }] }';
  const values = (await startServer()).open(uriOf("parameter_values.json"), text);
  const diagnostics = await values.diagnostics();
  const [fix] = await values.ask("codeAction", {
    range: diagnostics[0].range,
    context: { diagnostics },
  });
  expect(values.withEdits(fix.edit.changes[values.uri])).toBe(text.replace("Shto", "Shot"));
  const position = values.after("Sh");
  const [item] = await values.ask("completion", { position });
  expect(values.withEdits([item.textEdit])).toBe(text.replace("Shto", "Shot"));
  values.replace("Shto", "Shot");
  expect(await values.ask("definition", { position })).toMatchObject({
    uri: uriOf("template.yaml"),
    range: { start: { line: 4, character: 12 } },
  });
});

test.each([
  ["template.yaml", TEMPLATE],
  ["parameter_values.yaml", VALUES],
])("a rename from %s changes both files, though the other is not open", async (name, text) => {
  const { uriOf } = folderWith({ "template.yaml": TEMPLATE, "parameter_values.yaml": VALUES });
  const server = await startServer();
  const file = server.open(uriOf(name), text);
  const position = file.after("name: Shot");
  const context = { includeDeclaration: true };
  expect(await file.ask("references", { position, context })).toHaveLength(5);
  const { changes } = await file.ask("rename", { position, newName: "Take" });
  for (const [other, before] of [
    ["template.yaml", TEMPLATE],
    ["parameter_values.yaml", VALUES],
  ]) {
    const after = server.open(uriOf(other), before).withEdits(changes[uriOf(other)]);
    expect(after).toBe(before.replaceAll("Shot", "Take"));
  }
});

test("only a file called template has the values beside it", async () => {
  const { uriOf } = folderWith({ "parameter_values.yaml": VALUES });
  const file = (await startServer()).open(uriOf("other.yaml"), TEMPLATE);
  const position = file.after("name: Shot");
  const { changes } = await file.ask("rename", { position, newName: "Take" });
  expect(Object.keys(changes)).toEqual([file.uri]);
});

test.each([{}, { "template.yaml": "Resources: {}" }])(
  "it is silent on a values file beside %j",
  async (files) => {
    const { uriOf } = folderWith(files);
    const server = await startServer();
    server.open(uriOf("parameter_values.yaml"), "broken: [");
    await server.open(uriOf("job.yaml"), TEMPLATE).diagnostics();
    expect(server.notices).toEqual([]);
  },
);
