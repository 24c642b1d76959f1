import type { LanguageApi } from '../api/language.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';

export function languageHandlers(parts: EngineParts): HandlersOf<LanguageApi> {
  return {};
}
