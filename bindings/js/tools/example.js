// Makes example/dist/index.html: the example page as one file, which opens without a server.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

import { buildSync } from "esbuild";

process.chdir(fileURLToPath(new URL("../example", import.meta.url)));

// Without tsconfig.json's paths, "lamina-layout" is the built package.
const { outputFiles } = buildSync({
  absWorkingDir: process.cwd(),
  entryPoints: ["main.js"],
  bundle: true,
  write: false,
  tsconfigRaw: {},
});
const page = readFileSync("index.html", "utf8").replace(
  ' src="main.js">',
  () => `>${outputFiles[0].text}`,
);
mkdirSync("dist", { recursive: true });
writeFileSync("dist/index.html", page);
console.log(resolve("dist/index.html"));
