import { readFcfg } from '../../core/notation/fcfg/read.ts';
import { readLfg } from '../../core/notation/lfg/read.ts';

const NESTED = `
S[F=?f] -> NP[NUM=?n, F=?s] VP[NUM=?n, SUBJ=?s, F=?f]
VP[NUM=?n, SUBJ=?s, F=[PRED=?p, SUBJ=?s, OBJ=?o]] -> V[NUM=?n, PRED=?p] NP[F=?o]
VP[NUM=?n, SUBJ=?s, F=[HEAD=?h, MOD=?m]] -> VP[NUM=?n, SUBJ=?s, F=?h] PP[F=?m]
NP[NUM=?n, F=[HEAD=?h, MOD=?m]] -> NP[NUM=?n, F=?h] PP[F=?m]
PP[F=[PRED=?p, OBJ=?o]] -> P[PRED=?p] NP[F=?o]
NP[NUM=sg, F=[PRED=kim]] -> 'Kim'
NP[NUM=pl, F=[PRED=dog]] -> 'dogs'
V[NUM=sg, PRED=see] -> 'sees'
P[PRED=with] -> 'with'`;

const LAMBDA = String.raw`
S[SEM=<?vp(?np)>] -> NP[NUM=?n, SEM=?np] VP[NUM=?n, SEM=?vp]
VP[NUM=?n, SEM=<?v(?np)>] -> V[NUM=?n, SEM=?v] NP[SEM=?np]
VP[NUM=?n, SEM=<\x.?pp(?vp(x))>] -> VP[NUM=?n, SEM=?vp] PP[SEM=?pp]
NP[NUM=?n, SEM=<?pp(?np)>] -> NP[NUM=?n, SEM=?np] PP[SEM=?pp]
PP[SEM=<?p(?np)>] -> P[SEM=?p] NP[SEM=?np]
NP[NUM=sg, SEM=<kim>] -> 'Kim'
NP[NUM=pl, SEM=<dogs>] -> 'dogs'
V[NUM=sg, SEM=<\y x.see(x,y)>] -> 'sees'
P[SEM=<\y x.with(x,y)>] -> 'with'`;

const ADJUNCTS = `
S --> NP: (^ SUBJ)=!; VP: ^=!.
VP --> V: ^=!; NP: (^ OBJ)=!.
VP --> VP: ^=!; PP: ! $ (^ ADJUNCT).
NP --> NP: ^=!; PP: ! $ (^ ADJUNCT).
PP --> P: ^=!; NP: (^ OBJ)=!.
Kim NP (^ PRED)='Kim' (^ NUM)=sg.
dogs NP (^ PRED)='dog' (^ NUM)=pl.
sees V (^ PRED)='see<(^ SUBJ)(^ OBJ)>' (^ SUBJ NUM)=sg.
with P (^ PRED)='with<(^ OBJ)>'.`;

/** Grammars in which a verb, its object and n prepositional phrases have Catalan(n + 1) readings, all different. */
export function attachmentGrammars() {
  return {
    'nested features': readFcfg(NESTED).grammar,
    'lambda terms': readFcfg(LAMBDA).grammar,
    'LFG adjunct sets': readLfg(ADJUNCTS).grammar,
  };
}

export const withPhrases = (count) => `Kim sees dogs${' with dogs'.repeat(count)}`.split(' ');
