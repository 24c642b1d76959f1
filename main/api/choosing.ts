export interface ChoosingApi {}

export interface ChoosingTables {}
