import js from "@eslint/js";
import globals from "globals";

const markup = "Users' text must stay text: build elements, never markup.";

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-syntax": [
        "error",
        {
          selector: "Identifier[name=/^(innerHTML|outerHTML|insertAdjacentHTML|dangerouslySetInnerHTML)$/]",
          message: markup,
        },
        { selector: "Identifier[name=/^(bindPopup|bindTooltip)$/]", message: markup },
      ],
    },
  },
];
