// Pages in headless Chromium. CHROMIUM names the program, if it is not `chromium` in PATH.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";

import { chromium } from "playwright-core";

/** @import { Browser } from "playwright-core" */

export function launch() {
  const places = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, "chromium"));
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? places.find(existsSync) });
}

/**
 * `troubles` gathers the page's errors, and whatever it tries to fetch.
 * @param {Browser} browser
 * @param {string} file
 */
export async function open(browser, file) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 1000 } });
  /** @type {string[]} */
  const troubles = [];
  page.on("pageerror", ({ message }) => troubles.push(message));
  page.on("request", (request) => {
    if (!["document", "script"].includes(request.resourceType())) troubles.push(request.url());
  });
  await page.goto(pathToFileURL(file).href);
  return { page, troubles };
}

/** Runs in the page. @param {Element[]} elements */
export const boxesOf = (elements) =>
  elements
    .map((element) => element.getBoundingClientRect())
    .filter(({ width }) => width > 0)
    .map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2, width, height }));
