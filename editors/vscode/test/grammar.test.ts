import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry, type IGrammar } from "vscode-textmate";

const extension = resolve(__dirname, "../..");
const project = resolve(extension, "../..");

async function load(): Promise<IGrammar> {
  await loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm")));
  const file = join(extension, "mdw.tmLanguage.json");
  const registry = new Registry({
    onigLib: Promise.resolve({
      createOnigScanner: (patterns) => new OnigScanner(patterns),
      createOnigString: (text) => new OnigString(text),
    }),
    loadGrammar: async () => parseRawGrammar(readFileSync(file, "utf8"), file),
  });
  return (await registry.loadGrammar("source.mdw")) ?? assert.fail("no grammar");
}

const loaded = load();

/** Each line is read from the initial state: no rule may reach over a line end. */
function tokens(grammar: IGrammar, line: string): { text: string; scope: string }[] {
  const read = grammar.tokenizeLine(line, INITIAL);
  assert.equal(read.ruleStack.depth, 1, `a rule is still open after: ${line}`);
  return read.tokens
    .map((token) => ({
      text: line.slice(token.startIndex, token.endIndex).trim(),
      scope: token.scopes.at(-1) ?? "",
    }))
    .filter((token) => token.text !== "");
}

const UNIT = "support.type.unit";
const KEYWORD = "keyword.control";
const NAME = "variable.other.readwrite";

const cases: [line: string, text: string, scope: string][] = [
  ["## Shaft", "## Shaft", "markup.heading"],
  ["> Take {d} or so", "d", NAME],
  ["> Pay $5 and $6", "Pay $5 and $6", "markup.quote"],
  ["x = 1 // why", "// why", "comment.line"],
  ['x = 1 "a \\" // b"', '"a \\" // b"', "string.quoted"],
  ["check a <= b", "check", KEYWORD],
  ["check = 3", "check", "variable.other.definition"],
  ["erratum expect a = 1", "expect", KEYWORD],
  ["x = table * to", "to", NAME],
  ["plot y against x from 0 to 1 m log y", "to", KEYWORD],
  ["plot y against x from 0 to 1 m log y", "log", KEYWORD],
  ["d = x say up 5 mm", "up", KEYWORD],
  ["k = lookup all t where .a > 1", "all", KEYWORD],
  ["q = 10 kN/m", "kN/m", UNIT],
  ["q = 10 kN / m", "m", NAME],
  ["q = 30kW", "kW", UNIT],
  ["h = 10 W/(m^2*degC)", "W/(m^2*degC)", UNIT],
  ["T = (a + b) N·m", "N·m", UNIT],
  ["T = 550 N-m", "N-m", UNIT],
  ["x = 5 mm-d", "d", NAME],
  ["p = a -> 1/in", "1/in", UNIT],
  ["d = 6 mm*sqrt(t[in])", "sqrt", "entity.name.function"],
  ["d = 6 mm*sqrt(t[in])", "in", UNIT],
  ["x = [m, N]", "m", NAME],
  ["def f(x: [kN], d: mm) = g(d: y)", "kN", UNIT],
  ["def f(x: [kN], d: mm) = g(d: y)", "mm", UNIT],
  ["def f(x: [kN], d: mm) = g(d: y)", "y", NAME],
  ["x = σ_b' * T1", "σ_b'", NAME],
  ["x = 14.5e6 + 3°33'", "3°33'", "constant.numeric"],
  ["  | d [mm] | size |", "mm", UNIT],
  ["  | Groove | {d_g - 2 mm} |", "d_g", NAME],
  ["  | Groove | {d_g - 2 mm} |", "mm", UNIT],
  ["hide", "hide", KEYWORD],
  ["hide x = 2", "hide", KEYWORD],
  ["hide x = 2", "x", "variable.other.definition"],
  ["hide given x = 2", "hide given", KEYWORD],
  ["hide solve x from x = 2", "solve", KEYWORD],
  ["solve least P from sin(P) = 0", "least", KEYWORD],
  ["hide solve greatest x from x^2 = 2", "greatest", KEYWORD],
  ["solve least from 2*least = 1", "least", NAME],
  ["hide = 1", "hide", "variable.other.definition"],
  ['show a, n = 2*a "Title"', "show", KEYWORD],
  ['caution "Sharp" if r < 1 mm', "caution", KEYWORD],
  ['reference "Book"', "reference", KEYWORD],
  ['table t source "ISO" reference "Book"', "reference", KEYWORD],
  ['x = 2 * reference "Label"', "reference", NAME],
];

for (const [line, text, scope] of cases) {
  test(`${text} is ${scope} in: ${line}`, async () => {
    const found = tokens(await loaded, line).filter((token) => token.text === text);
    assert.ok(
      found.length > 0 && found.every((token) => token.scope.startsWith(scope)),
      JSON.stringify(tokens(await loaded, line)),
    );
  });
}

for (const folder of ["worksheets", "stdlib"]) {
  test(`every token in ${folder}/ has a scope`, async () => {
    const grammar = await loaded;
    const files = readdirSync(join(project, folder), { recursive: true, encoding: "utf8" }).filter((name) =>
      name.endsWith(".mdw"),
    );
    assert.notEqual(files.length, 0);
    for (const file of files) {
      for (const line of readFileSync(join(project, folder, file), "utf8").split(/\r?\n/)) {
        const plain = tokens(grammar, line).filter((token) => token.scope === "source.mdw");
        assert.deepEqual(plain, [], `${file}: ${line}`);
      }
    }
  });
}
