// A link carries a bundle's texts in its fragment, which a browser never sends to a server. The
// fragment is `#template=` and then JSON, deflated, in base64url.
import type { Bundle, BundleFile } from "@org/openjd-template";
import { type Settings, settingsFrom } from "../ui/settings.js";
import { filesOf, LARGEST_FILE, OpenError, type Project, ROLES } from "./project.js";

const PREFIX = "#template=";

export const isLink = (fragment: string): boolean => fragment.startsWith(PREFIX);

export async function fragmentFor(bundle: Bundle, settings: Settings): Promise<string> {
  const json = JSON.stringify({ ...Object.fromEntries(filesOf(bundle)), ...settings });
  const packed = new Blob([json]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Anyone can write a link, so only texts and known settings are taken from it. */
export async function readLink(fragment: string): Promise<Project> {
  const content = await unpack(fragment.slice(PREFIX.length)).catch((error: unknown) => {
    if (error instanceof OpenError) throw error;
    return {};
  });
  const fields: Readonly<Record<string, unknown>> = { ...content };
  const [template, parameterValues, assetReferences] = ROLES.map((role) => fileFrom(fields[role]));
  const names = [template, parameterValues, assetReferences].flatMap(
    (file) => file?.fileName ?? [],
  );
  if (!template || new Set(names).size < names.length) {
    throw new OpenError("This link is damaged. It may have been cut short on its way to you.");
  }
  const bundle = { template, parameterValues, assetReferences };
  return { name: "From a link", bundle, settings: settingsFrom(fields) };
}

function fileFrom(value: unknown): BundleFile | undefined {
  const { fileName, text }: Readonly<Record<string, unknown>> = Object(value);
  if (typeof fileName !== "string" || typeof text !== "string") return undefined;
  return { fileName: fileName.slice(0, 100), text };
}

async function unpack(base64url: string): Promise<object> {
  const binary = atob(base64url.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let json = "";
  // A short link can unpack to gigabytes, so the size is watched on the way.
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    json += piece.value;
    if (json.length > LARGEST_FILE) {
      await reader.cancel();
      throw new OpenError("This link holds more text than a template can have.");
    }
  }
  return JSON.parse(json);
}
