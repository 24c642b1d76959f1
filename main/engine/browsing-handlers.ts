import type { BrowsingApi } from '../api/browsing.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';

export function browsingHandlers(parts: EngineParts): HandlersOf<BrowsingApi> {
  return {};
}
