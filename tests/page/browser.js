// Drives headless Chromium over its DevTools pipe, with real mouse and key events.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";

const flags = [
  "--headless",
  "--remote-debugging-pipe",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Chromium refuses to run as root with its sandbox.
  ...(process.getuid() === 0 ? ["--no-sandbox"] : []),
];
const keyCodes = { Tab: 9, Enter: 13, Escape: 27, " ": 32, End: 35, Home: 36 };
export const control = 2;

export class Browser {
  #profile = mkdtempSync(join(tmpdir(), "lamina-chromium-"));
  #process;
  #waiting = new Map();
  #pages = new Map();
  #lastId = 0;

  constructor(program = process.env.CHROMIUM ?? "chromium") {
    const stdio = ["ignore", "ignore", "ignore", "pipe", "pipe"];
    this.#process = spawn(program, [...flags, `--user-data-dir=${this.#profile}`], { stdio });
    let unread = "";
    this.#process.stdio[4].setEncoding("utf8").on("data", (chunk) => {
      const messages = (unread + chunk).split("\0");
      unread = messages.pop();
      for (const message of messages) this.#receive(JSON.parse(message));
    });
    this.#process.on("exit", () => {
      for (const { reject } of this.#waiting.values()) reject(new Error("Chromium has ended"));
    });
  }

  #receive({ id, result, error, sessionId, method, params }) {
    const waiter = this.#waiting.get(id);
    this.#waiting.delete(id);
    if (!waiter) this.#pages.get(sessionId)?.notice(method, params);
    else if (error) waiter.reject(new Error(error.message));
    else waiter.resolve(result);
  }

  send(method, params = {}, sessionId = undefined) {
    const id = ++this.#lastId;
    this.#process.stdio[3].write(`${JSON.stringify({ id, method, params, sessionId })}\0`);
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }

  async open(path, { width = 1400, height = 1500, scheme = "light", density = 1 } = {}) {
    const { targetId } = await this.send("Target.createTarget", { url: "about:blank" });
    const { sessionId } = await this.send("Target.attachToTarget", { targetId, flatten: true });
    const page = new Page((method, params) => this.send(method, params, sessionId));
    this.#pages.set(sessionId, page);
    for (const domain of ["Runtime", "Log", "Network"]) await page.send(`${domain}.enable`);
    const metrics = { width, height, deviceScaleFactor: density, mobile: false };
    await page.send("Emulation.setDeviceMetricsOverride", metrics);
    await page.send("Emulation.setFocusEmulationEnabled", { enabled: true });
    const features = [{ name: "prefers-color-scheme", value: scheme }];
    await page.send("Emulation.setEmulatedMedia", { features });
    await page.send("Page.navigate", { url: pathToFileURL(path).href });
    await page.until(() => document.querySelector(".drawing"));
    await page.settle();
    return page;
  }

  async close() {
    const ended = once(this.#process, "exit");
    this.send("Browser.close").catch(() => {});
    await ended;
    rmSync(this.#profile, { recursive: true, force: true, maxRetries: 10 });
  }
}

class Page {
  /** Exceptions, and errors on the console. */
  errors = [];
  requests = [];

  constructor(send) {
    this.send = send;
  }

  notice(method, { exceptionDetails, entry, request }) {
    if (method === "Runtime.exceptionThrown")
      this.errors.push(exceptionDetails.exception.description);
    if (method === "Log.entryAdded" && entry.level === "error") this.errors.push(entry.text);
    if (method === "Network.requestWillBeSent") this.requests.push(request.url);
  }

  /** Calls a function in the page. Its arguments and result travel as JSON. */
  async run(action, ...values) {
    const expression = `(${action})(...${JSON.stringify(values)})`;
    const reply = await this.send("Runtime.evaluate", {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (reply.exceptionDetails) throw new Error(reply.exceptionDetails.exception.description);
    return reply.result.value;
  }

  async until(condition, ...values) {
    for (let tries = 0; tries < 1200 && this.errors.length === 0; ++tries) {
      if (await this.run(`(...values) => Boolean((${condition})(...values))`, ...values)) return;
      await sleep(25);
    }
    throw new Error(`never came true: ${condition}\n${this.errors.join("\n")}`);
  }

  /** Waits until observers have reported and the camera has answered them. */
  settle() {
    return this.run(async () => {
      for (let frame = 0; frame < 3; ++frame) await new Promise(requestAnimationFrame);
    });
  }

  /** What `read` makes of each element that matches. */
  all(selector, read = (element) => element.textContent) {
    return this.run(
      `(selector) => [...document.querySelectorAll(selector)].map(${read})`,
      selector,
    );
  }

  /** The centre and width of each element that matches. */
  boxes(selector) {
    return this.all(selector, (element) => {
      const { left, top, width, height } = element.getBoundingClientRect();
      return { x: left + width / 2, y: top + height / 2, width };
    });
  }

  async mouse(type, { x, y }, more = {}) {
    await this.send("Input.dispatchMouseEvent", { type, x, y, ...more });
    await this.settle();
  }

  async drag(from, to) {
    const held = { button: "left", buttons: 1, clickCount: 1 };
    await this.mouse("mouseMoved", from);
    await this.mouse("mousePressed", from, held);
    await this.mouse("mouseMoved", to, held);
    await this.mouse("mouseReleased", to, { ...held, buttons: 0 });
  }

  async click(selector, index = 0) {
    const box = (await this.boxes(selector)).at(index);
    await this.drag(box, box);
  }

  async press(...keys) {
    for (const key of keys) {
      const text = key === "Enter" ? "\r" : key.length === 1 ? key : undefined;
      const windowsVirtualKeyCode = keyCodes[key];
      await this.send("Input.dispatchKeyEvent", {
        type: "keyDown",
        key,
        text,
        windowsVirtualKeyCode,
      });
      await this.send("Input.dispatchKeyEvent", { type: "keyUp", key, windowsVirtualKeyCode });
    }
    await this.settle();
  }

  async screenshot() {
    return Buffer.from((await this.send("Page.captureScreenshot")).data, "base64");
  }
}
