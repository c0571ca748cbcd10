// The API key, and the dialog that asks for it. It stays in this tab, and never goes into a URL.

const STORED_AS = "leeway-api-key";
const dialog = /** @type {HTMLDialogElement} */ (document.getElementById("key-dialog"));
const input = /** @type {HTMLInputElement} */ (document.getElementById("key"));
const reason = /** @type {HTMLElement} */ (document.getElementById("key-reason"));

export const currentKey = () => sessionStorage.getItem(STORED_AS) ?? "";

/** @type {Promise<boolean> | undefined} */
let asking;

/**
 * Resolves to whether the user confirmed. Calls that are refused together share one dialog.
 * @param {string} why
 */
export function askForKey(why) {
  asking ??= new Promise((resolve) => {
    reason.textContent = why;
    input.value = currentKey();
    dialog.returnValue = "";
    dialog.onclose = () => {
      asking = undefined;
      const confirmed = dialog.returnValue === "use";
      if (confirmed) sessionStorage.setItem(STORED_AS, input.value.trim());
      resolve(confirmed);
    };
    dialog.showModal();
    input.select();
  });
  return asking;
}
