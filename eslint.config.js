import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const BUILT_INS = "toLowerCase|toUpperCase|startsWith|endsWith|includes|split|slice|push|map|filter|some|every|join";

/** Imports run one way: engine and core, then io, then the features, then entities and api. */
function mayNotImport(files, ...folders) {
  const patterns = [{ group: folders.map((folder) => `**/${folder}/*`), message: "Imports run one way." }];
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

export default defineConfig(
  { ignores: ["build", "dist", "lua-out"] },
  js.configs.recommended,
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  { files: ["test/**/*.ts"], extends: [typescript.configs.recommended] },
  {
    files: ["**/*.ts"],
    ignores: ["test/**"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: "error",
      "max-lines": ["error", 350],
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      // In Lua a function either takes `self` or does not, and `this: void` says which.
      "@typescript-eslint/no-invalid-void-type": "off",
      // It takes a narrowing from a class to its subclass for a forged instance.
      "@typescript-eslint/no-unsafe-class-instance-assignment": "off",
    },
  },
  {
    files: ["{src,entities,bench,tools/headless}/**/*.ts"],
    rules: {
      // 0 and "" are true in Lua.
      "@typescript-eslint/strict-boolean-expressions": ["error", { allowString: false, allowNumber: false }],
      "no-restricted-syntax": [
        "error",
        {
          selector: "MemberExpression[optional=true][property.name='length']",
          message: "TypeScriptToLua compiles ?.length on a string to a field that does not exist.",
        },
        {
          selector: `MemberExpression[optional=true][object.type='CallExpression'][property.name=/^(${BUILT_INS})$/]`,
          message: "TypeScriptToLua makes the call twice when ?. leads to a method of a string or an array.",
        },
      ],
    },
  },
  mayNotImport(["{src,entities}/**"], "tools"),
  mayNotImport(["src/{core,engine}/**"], "tools", "io", "check", "api", "entities", "filters", "net"),
  mayNotImport(["src/{io,net,storage,map}/**"], "tools", "check", "api", "entities", "filters", "campaign", "layer"),
  mayNotImport(["src/filters/**"], "tools", "check", "api", "entities", "campaign", "layer"),
  mayNotImport(["src/layer/**"], "tools", "api", "entities", "filters", "campaign"),
  mayNotImport(["src/campaign/**"], "tools", "check", "api", "entities", "filters", "layer"),
  mayNotImport(["src/goldsrc/**"], "tools", "check", "api", "entities", "filters", "campaign", "layer"),
  mayNotImport(["src/inventory/**"], "tools", "check", "api", "entities", "filters", "campaign", "layer"),
  mayNotImport(["src/weapons/**"], "tools", "check", "api", "entities", "campaign", "layer"),
  mayNotImport(["src/check/**"], "tools", "engine", "api", "entities"),
);
