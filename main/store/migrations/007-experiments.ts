export const experiments = ``;
