import fc from 'fast-check';

const { phrase } = fc.letrec((tie) => ({
  tag: fc.record({ label: fc.constantFrom('NN', 'VB', 'NP'), children: fc.tuple(fc.constantFrom('a', 'b')) }),
  phrase: fc.record({
    label: fc.constantFrom('NP', 'NP-SBJ', 'VP', 'S'),
    children: fc.array(fc.oneof({ maxDepth: 2 }, tie('tag'), tie('phrase')), { minLength: 1, maxLength: 3 }),
  }),
}));

const tagsOf = (node) => (typeof node.children[0] === 'string' ? [node] : node.children.flatMap(tagsOf));

/** The same tree with its words in another order, so that its branches cross. */
function shuffled(tree, order) {
  const first = (node) => Math.min(...tagsOf(node).map(({ position }) => position));
  const places = [...order];
  const place = (node) =>
    typeof node.children[0] === 'string'
      ? { ...node, position: places.pop() }
      : { ...node, children: node.children.map(place).sort((a, b) => first(a) - first(b)) };
  return place(tree);
}

const small = phrase.filter((tree) => tagsOf(tree).length <= 7);

export const randomTrees = fc.oneof(
  small,
  small.chain((tree) => {
    const places = [...tagsOf(tree).keys()];
    return fc.shuffledSubarray(places, { minLength: places.length }).map((order) => shuffled(tree, order));
  }),
);

export const RELATIONS =
  `< > << >> <<, >>, <<- >>- <<\` >>\` <, >, <- >- <\` >\` <2 >2 <-2 >-2 <: >: <<: >>: <# ># <<# >>#
  <<< >>> <<<2 <<<-1 >>>1 >>>-2 $ $+ $- $++ $-- $. $, $.. $,, . , .. ,, == <= :
  <+(@NP) >+(!S) .+(NN|VB) ,+(/P/)`.split(/\s+/);

const DESCRIPTIONS = '__ __ __ NP @NP VP|S !NN !@NP /^N/ /P$/ a _ROOT_ __#0%x'.split(' ');

/** Writes a pattern by a list of choices. Nothing refers into an optional part, whose first match a list cannot tell. */
function write(choices) {
  const pick = (options) => options[(choices.pop() ?? 0) % options.length];
  const known = [];
  let count = 0;
  function node(depth, under) {
    let text =
      pick([false, false, true]) && known.length > 0 ? pick(['=', '~', '@~', '!=']) + pick(known) : '';
    if (!text) {
      text = pick(under.includes('?') ? DESCRIPTIONS.slice(0, -1) : DESCRIPTIONS);
      if (!under.includes('!') && pick([false, true])) {
        text += `=n${++count}`;
        if (under === '') known.push(`n${count}`);
      }
    }
    return depth === 2 || (depth > 0 && pick([false, true]))
      ? `(${text} ${condition(depth - 1, under)})`
      : text;
  }
  function condition(depth, under, room = 2) {
    const kind = room > 0 ? pick(['', '', '!', '?', ' ', ' & ', ' | ', '{']) : '';
    const part = () => condition(depth, under + kind.replace(/[^!?]/g, ''), room - 1);
    if (kind === '') return `${pick(RELATIONS)} ${node(depth, under)}`;
    if (kind === '{') return `<... { ${node(0, under)} ; ${node(0, under)} }`;
    if (kind === '!' || kind === '?') return kind + part();
    const before = known.length;
    const left = part();
    const hidden = kind === ' | ' ? known.splice(before) : [];
    const right = part();
    known.push(...hidden);
    return `[${left}${kind}${right}]`;
  }
  return node(2, '');
}

export const randomPatterns = fc
  .noBias(fc.array(fc.nat(9999), { minLength: 60, maxLength: 60 }))
  .map((choices) => write([...choices]));
