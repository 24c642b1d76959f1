import type { Command } from 'commander';
import { OFFERS } from '../../../core/treebank/offers.ts';
import { RECORD_FORMATS } from '../../output/formats.ts';
import { itemReport } from '../item-report.ts';
import { perform } from '../perform.ts';

const LISTED = ['id', 'language', 'licence', 'credit', 'repository'] as const;

export function define(command: Command): void {
  command
    .argument('[treebank]', `${OFFERS.map(({ id }) => id).join(', ')}; without one, list them`)
    .argument('[name]', "the name to store it under (default: the treebank's)")
    .action((treebank: string | undefined, name: string | undefined) =>
      perform(command, { formats: RECORD_FORMATS, stores: true }, async (context) => {
        if (treebank === undefined) {
          const rows = OFFERS.map((offer) => Object.fromEntries(LISTED.map((key) => [key, offer[key]])));
          return context.report({ rows, columns: LISTED.map((key) => ({ name: key, title: key })) });
        }
        const { download, findOffer } = await import('../../engine/download.ts');
        const offer = findOffer(treebank);
        context.messages.note(`${offer.title}: ${offer.credit}. ${offer.licence}.`);
        const item = await download(context.operations.workspace, name ?? offer.id, offer, context.watch);
        await context.report(itemReport([item]));
      }),
    );
}
