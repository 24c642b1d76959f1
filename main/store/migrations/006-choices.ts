export const choices = ``;
