/** What searching keeps. */
export const search = ``;
