export interface LanguageApi {}
