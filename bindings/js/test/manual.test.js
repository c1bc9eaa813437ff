import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";

test("the examples in the manual and in the READMEs run", () => {
  for (const page of ["../README.md", "../../../README.md", "../../../docs/javascript.md"]) {
    const text = readFileSync(new URL(page, import.meta.url), "utf8");
    const examples = [...text.matchAll(/^```js\n(.*?)^```/gms)];
    assert.ok(examples.length > 0);
    for (const [, input] of examples) {
      const printed = execFileSync(process.execPath, ["--input-type=module"], {
        input,
        encoding: "utf8",
      });
      assert.match(printed, /^\d/);
    }
  }
});
