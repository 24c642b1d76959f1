export interface ScoringApi {}

export interface ScoringTables {}
