import { openEngine } from '../engine/engine.ts';
import { forkingParent } from '../transport/forked.ts';
import { hostEngine } from '../transport/host.ts';

hostEngine(forkingParent(), () => openEngine({ workspace: process.argv[2] }));
