import type { TreebankingApi } from '../api/treebanking.ts';
import type { EngineParts, HandlersOf } from './handler-types.ts';

export function treebankingHandlers(parts: EngineParts): HandlersOf<TreebankingApi> {
  return {};
}
