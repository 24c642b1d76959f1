import type { InputsOf } from './schemas.ts';
import type { LanguageApi } from './language.ts';

export const LANGUAGE_INPUTS: InputsOf<LanguageApi> = {};
