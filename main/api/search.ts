export interface SearchApi {}

export interface SearchTables {}
