import { h } from "preact";
import { useState } from "preact/hooks";
import { service } from "../api/api.js";
import { hasStatus, storedKey, storeKey } from "../api/http.js";
import { notice, submit } from "./controls.js";
import { div, form, h1, img, input, label, main, p } from "./html.js";
import { useLoaded, whenLoaded } from "./states.js";

/** @import { Me } from "../api/shapes.js" */

export const logo = (size = 32) => img({ src: "/favicon.svg", alt: "", width: size, height: size });

export function signOut() {
  storeKey(null);
  location.reload();
}

/**
 * Shows a page once the service knows who is calling, and asks for a key if it has to.
 * @param {{ start: (me: Me) => Promise<unknown>, page: import("preact").FunctionComponent<{ me: Me }> }} props
 */
export function SignedIn({ start, page }) {
  const loaded = useLoaded(async () => {
    const me = await service.me();
    await start(me);
    return me;
  }, []);
  if (loaded.value) return h(page, { me: loaded.value });
  return main(
    "doorway",
    hasStatus(loaded.error, 401) ? h(SignIn, { retry: loaded.retry }) : whenLoaded("Headway", loaded, () => null),
  );
}

/** @param {{ retry: () => void }} props */
function SignIn({ retry }) {
  const [key, setKey] = useState("");
  const [remember, setRemember] = useState(false);
  return form(
    {
      class: "card stack",
      onSubmit(event) {
        event.preventDefault();
        storeKey(key.trim(), remember);
        retry();
      },
    },
    logo(40),
    h1(null, "Sign in to Headway"),
    p("muted", "Enter the key or the token that your administrator gave you."),
    storedKey() && notice("bad", "That key is not valid. It may be mistyped, expired or revoked."),
    div(
      "field",
      label({ for: "key" }, "Key"),
      input({
        id: "key",
        type: "password",
        required: true,
        autofocus: true,
        autocomplete: "current-password",
        pattern: "\\s*[!-~]+\\s*",
        onInput: (event) => setKey(event.currentTarget.value),
      }),
    ),
    label(
      "row",
      input({ type: "checkbox", checked: remember, onChange: () => setRemember(!remember) }),
      "Stay signed in on this device",
    ),
    submit("Sign in", false, "primary large"),
  );
}
