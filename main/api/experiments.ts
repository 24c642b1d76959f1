export interface ExperimentsApi {}

export interface ExperimentsTables {}
