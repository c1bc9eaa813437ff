// Builds dist/: the WebAssembly, and the library round it as ES modules and as CommonJS.
// LAMINA_WASM_CXX names the compiler.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

import { buildSync } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** @type {(program: string, ...words: string[]) => void} */
const run = (program, ...words) => void execFileSync(program, words, { stdio: ["ignore", 2, 2] });

/** The newest clang whose libc++ for WebAssembly is installed, as Debian lays them out. */
function findCompiler() {
  const versions = readdirSync("/usr/share/doc").flatMap(
    (name) => /^libc\+\+-(\d+)-dev-wasm32$/.exec(name)?.[1] ?? [],
  );
  if (versions.length > 0) return `clang++-${String(Math.max(...versions.map(Number)))}`;
  throw new Error("run `scripts/install-packages wasm`, or set LAMINA_WASM_CXX");
}

function buildWebAssembly() {
  const folder = join("..", "..", "build-wasm");
  run(
    "cmake",
    ...["-S", "wasm", "-B", folder, "-G", "Ninja", "--log-level=WARNING"],
    `-DCMAKE_CXX_COMPILER=${process.env.LAMINA_WASM_CXX ?? findCompiler()}`,
  );
  run("cmake", "--build", folder, "--parallel", String(availableParallelism()));
  return join(folder, "lamina.wasm");
}

/**
 * The source of what src/binary.d.ts declares. The module is compressed first, because base64 hides
 * a binary's patterns from a web server's compression, and LZMA takes a quarter less than gzip.
 * Browsers decompress only asynchronously, and `layout` cannot wait, so a decoder comes along.
 * @param {string} file
 */
function packed(file) {
  const flags = ["--format=lzma", "--lzma1=preset=9e,dict=2MiB,lc=4,pb=0", "--stdout"];
  const compressed = execFileSync("xz", [...flags, file]).toString("base64");
  // lzma1's own entry point would bring its encoder too.
  return `import { Decoder } from "./node_modules/lzma1/lib/decoder.js";
    import { InputBuffer, OutputBuffer } from "./node_modules/lzma1/lib/streams.js";
    export function moduleBytes() {
      const text = atob("${compressed}");
      const bytes = new Uint8Array(text.length);
      for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
      const output = new OutputBuffer(${String(statSync(file).size)});
      new Decoder().decompress(new InputBuffer(bytes), output);
      return output.toArray();
    }`;
}

const contents = packed(buildWebAssembly());
rmSync("dist", { recursive: true, force: true });
const tsc = [join("node_modules", "typescript", "bin", "tsc"), "-p", join("src", "tsconfig.json")];
run(process.execPath, ...tsc, "--outDir", "dist/esm");
run(
  process.execPath,
  ...[...tsc, "--outDir", "dist/cjs", "--noCheck"],
  ...["--module", "commonjs", "--moduleResolution", "node10"],
);
const notice = readFileSync(join("node_modules", "lzma1", "LICENSE"), "utf8");
for (const format of /** @type {const} */ (["esm", "cjs"])) {
  buildSync({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    minify: true,
    target: "es2020",
    format,
    banner: { js: `/*! Holds part of lzma1.\n\n${notice}*/` },
    outfile: `dist/${format}/binary.js`,
  });
}
writeFileSync("dist/cjs/package.json", '{ "type": "commonjs" }\n');
for (const file of ["elk-class.cjs", "elk-class.d.cts"]) {
  copyFileSync(join("tools", file), join("dist", "cjs", file));
}
copyFileSync(join("..", "..", "LICENSE"), "LICENSE");
