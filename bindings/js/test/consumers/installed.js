// The packed package in an empty folder, beside the libraries and the programs in app/ that use it.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = fileURLToPath(new URL(".", import.meta.url));

/** @type {(folder: string, program: string, ...words: string[]) => string} */
export const run = (folder, program, ...words) =>
  execFileSync(program, words, { cwd: folder, encoding: "utf8" });

/** @type {(file: string, change: (json: Record<string, Record<string, unknown>>) => void) => void} */
function edit(file, change) {
  /** @type {unknown} */
  const json = JSON.parse(readFileSync(file, "utf8"));
  change(/** @type {Record<string, Record<string, unknown>>} */ (json));
  writeFileSync(file, JSON.stringify(json));
}

/** Returns the folder. Whatever there asks for elkjs gets lamina-layout, by npm's `overrides`. */
export function install() {
  const folder = mkdtempSync(join(tmpdir(), "lamina-consumer-"));
  const tarball = run(
    join(here, "..", ".."),
    "npm",
    "pack",
    "--loglevel=error",
    "--pack-destination",
    folder,
  );
  const spec = `file:${join(folder, tarball.trim())}`;
  cpSync(join(here, "app"), folder, { recursive: true });
  edit(join(folder, "package.json"), (manifest) => {
    Object.assign(manifest, {
      dependencies: { "lamina-layout": spec },
      overrides: { elkjs: spec },
    });
  });
  // npm prefers a locked version to an override.
  edit(join(folder, "package-lock.json"), ({ packages }) => {
    for (const path in packages) if (path.endsWith("/elkjs")) delete packages[path];
  });
  const flags = [
    "--loglevel=error",
    "--prefer-offline",
    "--ignore-scripts",
    "--no-audit",
    "--no-fund",
  ];
  run(folder, "npm", "install", ...flags);
  return folder;
}
