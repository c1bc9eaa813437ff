import assert from "node:assert/strict";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";

import { strategies } from "lamina-layout";

import { assertApart } from "../graphs.js";
import { boxesOf, launch, open } from "./chromium.js";
import { run } from "./installed.js";

const browser = await launch();
after(() => browser.close());

test("the example page draws every layering of what is typed", async () => {
  const script = fileURLToPath(new URL("../../tools/example.js", import.meta.url));
  const { page, troubles } = await open(browser, run(".", process.execPath, script).trim());
  const names = strategies("layering").map(({ name }) => name);
  assert.deepEqual(await page.locator("figcaption b").allTextContents(), names);
  assertApart(await page.$$eval("figure rect", boxesOf));

  const first = page.locator("figure").first();
  await page.getByLabel("Edges").fill("<b>a</b> -> b, c, d");
  assert.deepEqual(await first.locator("text").allTextContents(), ["<b>a</b>", "b", "c", "d"]);
  assert.equal(await page.locator(".edge").count(), 3 * names.length);
  await page.getByLabel("Most nodes").fill("1");
  assert.match(await first.innerText(), /layers 4 · widest 1/);

  await page.getByLabel("Edges").fill("a -> b\nc ->");
  assert.match(await page.getByRole("alert").innerText(), /^Line 2/);
  assert.equal(await page.locator(".edge").count(), 3 * names.length);
  assert.deepEqual(troubles, []);
});
