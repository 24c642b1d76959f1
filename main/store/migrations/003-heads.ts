/** The head children that a written lexicalized grammar names. */
export const heads = `
ALTER TABLE rules ADD COLUMN head INTEGER;
ALTER TABLE parses ADD COLUMN heads TEXT;
`;
