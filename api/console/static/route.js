// What the page shows is kept in the URL's fragment, so that a reload or a link shows the same.

/** @returns {{job?: string, plan?: string, view?: string, from?: string}} */
export const currentRoute = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

/** @param {Record<string, string>} route */
export const linkTo = (route) => `#${new URLSearchParams(route)}`;

/**
 * Notes a choice within a page, without a step in the history.
 * @param {Record<string, string>} choice
 */
export const remember = (choice) => history.replaceState(null, "", linkTo({ ...currentRoute(), ...choice }));
