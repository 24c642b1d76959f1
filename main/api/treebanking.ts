export interface TreebankingApi {}

export interface TreebankingTables {}
