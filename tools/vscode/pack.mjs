// @ts-check
// Zips the bundled programs and the folder `extension` into dist/openjd.vsix. Microsoft's packer,
// vsce, is not used because its dependencies need Node 22.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";

/** @param {string} path */
const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

const { version } = JSON.parse(read("../../packages/openjd-language-server/package.json"));
const manifest = { ...JSON.parse(read("extension/manifest.json")), version };

const VSIX_MANIFEST = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${version}" Publisher="${manifest.publisher}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description xml:space="preserve">${manifest.description}</Description>
    <Categories>${manifest.categories}</Categories>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${manifest.engines.vscode}"/>
    </Properties>
    <License>extension/LICENSE.txt</License>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.License" Path="extension/LICENSE.txt" Addressable="true"/>
  </Assets>
</PackageManifest>
`;

const CONTENT_TYPES = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".cjs" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".md" ContentType="text/markdown"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
`;

/** The licences of the packages whose code is in the bundles, which must go wherever it goes. */
function thirdPartyLicences() {
  const inputs = Object.keys(JSON.parse(read("dist/metafile-cjs.json")).inputs);
  const folders = inputs.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+\//.exec(path) ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name } = JSON.parse(read(`${folder}package.json`));
    const names = readdirSync(new URL(folder, import.meta.url));
    const licence = names.find((each) => /^licen[cs]e/i.test(each));
    if (!licence) throw new Error(`${name} is bundled, but has no licence file to go with it.`);
    return `${name}\n\n${read(folder + licence).trim()}\n`;
  });
  return notices.join(`\n${"-".repeat(80)}\n`);
}

/** @type {{ path: string }[]} */
const contributed = [...manifest.contributes.grammars, ...manifest.contributes.snippets];
const copied = ["README.md", ...contributed.map(({ path }) => path.replace("./", ""))];
const files = {
  "extension.vsixmanifest": VSIX_MANIFEST,
  "[Content_Types].xml": CONTENT_TYPES,
  "extension/package.json": JSON.stringify(manifest, null, 2),
  "extension/extension.cjs": read("dist/extension.cjs"),
  "extension/server.cjs": read("dist/server.cjs"),
  "extension/LICENSE.txt": read("../../LICENSE"),
  "extension/ThirdPartyNotices.txt": thirdPartyLicences(),
  ...Object.fromEntries(copied.map((name) => [`extension/${name}`, read(`extension/${name}`)])),
};
const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)]);
writeFileSync(new URL("dist/openjd.vsix", import.meta.url), zipSync(Object.fromEntries(entries)));
