import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { clickedLink, framing } from "../src/frame";

test("the panel passes on what its own report sends, and nothing else", () => {
  const page = framing(new URL("http://127.0.0.1:8080/"));
  const [, nonce, script = ""] = /<script nonce="(.+)">([^]*)<\/script>/.exec(page) ?? [];
  assert.ok(page.includes(`script-src 'nonce-${nonce}'`));

  const passed: unknown[] = [];
  let listener = (_event: object) => {};
  runInNewContext(script, {
    acquireVsCodeApi: () => ({ postMessage: (message: unknown) => passed.push(message) }),
    addEventListener: (_type: string, added: typeof listener) => (listener = added),
  });
  listener({ origin: "http://127.0.0.1:8080", data: "own" });
  listener({ origin: "http://127.0.0.1:8081", data: "foreign" });
  assert.deepEqual(passed, ["own"]);
});

test("only web and mail links are opened", () => {
  for (const link of ["https://example.org/a#b", "mailto:a@example.org"]) {
    assert.equal(clickedLink({ link }), link);
  }
  for (const message of [{ link: "file:///a" }, { link: "command:a" }, { link: 1 }, "a", null]) {
    assert.equal(clickedLink(message), undefined);
  }
});
