import { assertEquals, assertMatch } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { output } from "../package/command.ts";
import { assertRightResult, importAs, temporaryFolder } from "../package/project.ts";
import { withServer } from "../package/server.ts";
import { PINNED_HASHES } from "../runtimes/hashes.ts";
import { buildWith, bundle, NODE, tool, TOOLCHAIN } from "../runtimes/runtimes.ts";
import { jsrTarball, NPM_INSTALL, projectWith, tarball } from "./packages.ts";
import { sample } from "./page/sample.mjs";
import { assertFormsWork } from "./tasks/judge.ts";

const VITE = tool("vite/bin/vite.js");
const HASHES = new URL("../runtimes/hashes.ts", import.meta.url);

const ISOLATION = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};
const STRICT_POLICY = "default-src 'self'";
const WASM_POLICY = `${STRICT_POLICY}; script-src 'self' 'wasm-unsafe-eval'`;
const policy = (text) => ({ "Content-Security-Policy": text });

async function report(url, browser = "Chromium") {
  const script = fileURLToPath(new URL("visit.mjs", TOOLCHAIN));
  return JSON.parse(await output([NODE, script, browser, url]));
}

/** What the page in `folder` reports for one of its runs, when served with `headers`. */
function visit(folder, run, headers = {}, browser?) {
  const respond = (path) => {
    if (!existsSync(folder + path)) return;
    const type = extname(path) === ".html" ? "text/html" : "text/javascript";
    return new Response(Deno.readFileSync(folder + path), {
      headers: { "Content-Type": type, ...headers },
    });
  };
  return withServer(respond, (url) => report(`${url}index.html?${run}`, browser));
}

async function assertSimulates({ error, result, isolated }, shouldBeIsolated = false) {
  assertEquals({ error, isolated }, { error: undefined, isolated: shouldBeIsolated });
  await assertRightResult(result);
}

function assertRunsFunctions({ error, result }) {
  assertEquals(error, undefined);
  assertFormsWork(result, { isMinified: true });
}

/** A project that holds the page, in which the library is installed from `specifier`. */
async function pageWith(specifier) {
  const project = await projectWith(NPM_INSTALL, specifier);
  cpSync(new URL("page", import.meta.url), project, { recursive: true });
  await bundle(HASHES, `${project}/hashes.mjs`, "@jumpstream/rng");
  const forms = fileURLToPath(new URL("tasks/forms.ts", import.meta.url));
  await output([NODE, tool("esbuild/bin/esbuild"), forms, `--outfile=${project}/forms.mjs`]);
  return project;
}

/** A copy of a project whose modules import the library as `specifier`. */
function importing(project, specifier) {
  const copy = temporaryFolder();
  cpSync(project, copy, { recursive: true });
  importAs(copy, specifier);
  return copy;
}

/** The folder of the built page. */
async function build(bundler, project) {
  const site = `${project}/${bundler}`;
  if (bundler === "Vite") {
    await output([NODE, VITE, "build", "--outDir", site], { cwd: project });
  } else {
    await buildWith(bundler, project, site, "functions.mjs");
    writeFileSync(`${site}/index.html`, '<body><script type="module" src="functions.js"></script>');
  }
  return site;
}

const project = await pageWith(await tarball());
const site = await build("Vite", project);

for (const browser of ["Chromium", "Firefox", "WebKit"]) {
  describe(`In ${browser}, a page built by Vite`, () => {
    it("gives every sampler's pinned hash", async () => {
      const expected = { isolated: false, result: PINNED_HASHES };
      assertEquals(await visit(site, "hashes", {}, browser), expected);
    });

    it("runs task modules, with and without cross-origin isolation", async () => {
      await assertSimulates(await visit(site, "createWorker", {}, browser));
      await assertSimulates(await visit(site, "createWorker", ISOLATION, browser), true);
    });

    it("runs functions with no worker file", async () => {
      assertRunsFunctions(await visit(site, "functions", {}, browser));
    });
  });
}

describe("A page with no worker file", () => {
  it("runs functions when built by webpack, and holds no path of this machine", async () => {
    const site = await build("webpack", project);
    assertRunsFunctions(await visit(site, "functions"));
    for (const { name } of Deno.readDirSync(site)) {
      assertEquals(Deno.readTextFileSync(`${site}/${name}`).match(/file:\/\/\/.*/)?.[0], undefined);
    }
  });

  it("runs functions from JSR's layout, when built by Vite or webpack", async () => {
    const project = await pageWith(await jsrTarball());
    for (const bundler of ["Vite", "webpack"]) {
      assertRunsFunctions(await visit(await build(bundler, project), "functions"));
    }
  });

  it("is told to add createWorker when built by esbuild", async () => {
    const { error } = await visit(await build("esbuild", project), "functions");
    assertMatch(error, /did not load.*createWorker.*serveTasks/);
  });

  it("does not believe the file: URL that Turbopack gives the library", async () => {
    const site = await build("esbuild", project), script = `${site}/functions.js`;
    const url = '"file:///ROOT/node_modules/%40jumpstream/rng/dist/jumpstream_library.js"';
    writeFileSync(script, Deno.readTextFileSync(script).replaceAll("import.meta.url", url));
    assertMatch((await visit(site, "functions")).error, /createWorker/);
  });

  it("is told to add createWorker for a task module", async () => {
    assertMatch((await visit(site, "ownWorkers")).error, /Cannot load the module.*createWorker/);
  });

  it("runs functions under Vite's development server", async () => {
    const server = new Deno.Command(NODE, {
      args: [VITE, "--host", "127.0.0.1", "--port", "0"],
      cwd: project,
      env: { NO_COLOR: "1" },
      stdin: "piped", // Vite ends when its input does.
      stdout: "piped",
    }).spawn();
    try {
      const url = await announcedUrl(server.stdout);
      assertRunsFunctions(await report(`${url}?functions`));
      await assertSimulates(await report(`${url}?createWorker`));
    } finally {
      server.kill();
      await server.stdin.close();
      await server.output();
    }
  });
});

describe("A content security policy", () => {
  it("must allow Wasm and workers for task modules, and nothing else", async () => {
    const under = (text) => visit(site, "createWorker", policy(text));
    await assertSimulates(await under(WASM_POLICY));
    assertMatch((await under(STRICT_POLICY)).error, /WebAssembly.*no-wasm/s);
    assertMatch((await under(`${WASM_POLICY}; worker-src 'none'`)).error, /worker/);
  });

  it("must allow eval for functions", async () => {
    const under = (text) => visit(site, "functions", policy(text));
    assertMatch((await under(WASM_POLICY)).error, /Cannot compile the function.*module/s);
    assertRunsFunctions(await under(`${WASM_POLICY} 'unsafe-eval'`));
  });

  it("need not allow Wasm for the no-wasm entry, nor for its workers", async () => {
    const site = await build("Vite", importing(project, "@jumpstream/rng/no-wasm"));
    const under = (run) => visit(site, run, policy(STRICT_POLICY));
    await assertSimulates(await under("createWorker"));
    assertEquals(await under("sample"), { isolated: false, result: await sample() });
  });

  it("must allow blob workers in a page without a bundler", async () => {
    const dist = "./node_modules/@jumpstream/rng/dist";
    const under = (entry, text) =>
      visit(importing(project, `${dist}/${entry}.js`), "ownWorkers", policy(text));
    await assertSimulates(await under("mod", `${WASM_POLICY}; worker-src 'self' blob:`));
    await assertSimulates(await under("no_wasm", `${STRICT_POLICY}; worker-src 'self' blob:`));
    assertMatch((await under("mod", WASM_POLICY)).error, /worker/);
  });
});

async function announcedUrl(stdout) {
  let text = "";
  for await (const bytes of stdout.values({ preventCancel: true })) {
    text += new TextDecoder().decode(bytes);
    const url = text.match(/http:\/\/127\.0\.0\.1:\d+\//);
    if (url) return url[0];
  }
  throw new Error(`The server ended: ${text}`);
}
