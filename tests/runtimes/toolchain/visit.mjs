// Prints the text of a page's <output> element, once it has one.
// Usage: node visit.mjs Chromium|Firefox|WebKit URL
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import process from "node:process";
import { setTimeout } from "node:timers/promises";
import { launch } from "puppeteer-core";

const TIMEOUT_MS = 240_000;

function find(variable, ...names) {
  const path = process.env[variable] ??
    process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)))
      .find(existsSync);
  if (!path) {
    throw new Error(`Put ${names[0]} on PATH, or set ${variable} to its path`);
  }
  return path;
}

async function visitByPuppeteer(url, options) {
  const browser = await launch({ ...options, timeout: TIMEOUT_MS, protocolTimeout: TIMEOUT_MS });
  try {
    const page = await browser.newPage();
    page.on("console", (message) => console.error(message.text()));
    page.on("pageerror", (error) => console.error(error));
    await page.goto(url, { timeout: TIMEOUT_MS });
    const element = await page.waitForSelector("output", { timeout: TIMEOUT_MS });
    return await element.evaluate(({ textContent }) => textContent);
  } finally {
    await browser.close();
  }
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** WebKitGTK speaks only classic WebDriver, and has no headless mode. */
async function visitByWebDriver(url) {
  const port = await freePort(), folder = mkdtempSync(join(tmpdir(), "webkit-"));
  const driver = spawn(find("XVFB_RUN", "xvfb-run"), [
    "--auto-servernum",
    find("WEBKIT_DRIVER", "WebKitWebDriver"),
    `--port=${port}`,
  ], { detached: true, stdio: "ignore", env: { ...process.env, TMPDIR: folder } });
  const send = async (method, path, body) => {
    const request = { method, body: body && JSON.stringify(body) };
    const { value } = await (await fetch(`http://127.0.0.1:${port}${path}`, request)).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  try {
    while (!await send("GET", "/status").catch(() => false)) {
      if (driver.exitCode !== null) {
        throw new Error(`The driver ended with ${driver.exitCode}`);
      }
      await setTimeout(100);
    }
    const capabilities = { alwaysMatch: { timeouts: { implicit: TIMEOUT_MS } } };
    const session = `/session/${(await send("POST", "/session", { capabilities })).sessionId}`;
    await send("POST", `${session}/url`, { url });
    await send("POST", `${session}/element`, { using: "css selector", value: "output" });
    const script = 'return document.querySelector("output").textContent';
    const text = await send("POST", `${session}/execute/sync`, { script, args: [] });
    await send("DELETE", session);
    return text;
  } finally {
    if (driver.exitCode === null) process.kill(-driver.pid); // With its display and its browser.
    rmSync(folder, { recursive: true });
  }
}

const BROWSERS = {
  Chromium: (url) =>
    visitByPuppeteer(url, {
      executablePath: find("CHROMIUM", "chromium", "chromium-browser"),
      args: [
        "--disable-quic",
        "--disable-component-update",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        ...process.getuid?.() === 0 ? ["--no-sandbox"] : [], // It does not start as root otherwise.
      ],
    }),
  Firefox: (url) =>
    visitByPuppeteer(url, {
      browser: "firefox",
      executablePath: find("FIREFOX", "firefox-esr", "firefox"),
      extraPrefsFirefox: { "network.dns.disabled": true, "network.proxy.type": 0 },
    }),
  WebKit: visitByWebDriver,
};

const [browser, url] = process.argv.slice(2);
console.log(await BROWSERS[browser](url));
