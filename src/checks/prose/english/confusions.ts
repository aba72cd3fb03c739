/** Words that are written for each other, by how rarely, as a negative log-probability. */
const GROUPS: [cost: number, groups: string][] = [
  [
    4.4,
    `its it's, lets let's, whose who's, loose lose, loosing losing, looses loses, principal principle,
    principals principles, complement compliment, complementary complimentary, discreet discrete, affect effect,
    affects effects, affected effected, affecting effecting, advice advise, cant can't, wont won't`,
  ],
  [
    5.4,
    `then than, your you're, their there they're, to too, lead led, chose choose, later latter, weather whether,
    breath breathe, past passed, peak peek pique, peaked piqued, brake break, brakes breaks, braking breaking,
    bare bear, forth fourth, precede proceed, preceding proceeding, preceded proceeded, insure ensure,
    stationary stationery, cite site sight, fair fare, faired fared, role roll, roles rolls, pain pane,
    plain plane, waist waste, weak week, peace piece, hole whole, rein reign, pore pour, phase faze, queue cue,
    coarse course, manner manor, patience patients, presence presents, extend extent, intend intent,
    elicit illicit, eminent imminent, adverse averse, allude elude, altar alter, aloud allowed, board bored,
    boarder border, cannon canon, chord cord, council counsel, descent decent, desert dessert, dependant dependent,
    device devise, dual duel, flair flare, foreword forward, formally formerly, heal heel, hear here,
    incite insight, lessen lesson, meat meet, moral morale, personal personnel, perspective prospective,
    quiet quite, rational rationale, root route, seam seem, seams seems, sheer shear, sole soul, steal steel,
    suit suite, suits suites, tail tale, tenant tenet, tenants tenets, threw through, vain vein, vary very,
    wait weight, wave waive, wary weary, cache cash, sync sink, bite byte, bites bytes, complaint compliant,
    depreciated deprecated, depreciate deprecate, depreciation deprecation, casual causal, defiantly definitely,
    exited excited, exiting existing exciting, manger manager, trail trial, belief believe, proof prove,
    sometime sometimes, beside besides, ones one's, accept except, adapt adopt`,
  ],
  [
    6.6,
    `you your, were where we're, though thought through thorough, form from, of off, know now, new knew, no know,
    right write, one once, on one, our out, our are, to two, by buy, well we'll, being begin, being been,
    use us, and an, the they, the then, the them, as has, is his, exist exit, exists exits, save safe, life live,
    lose loss lost, wish which, with which, think thing, thinks things, not now, ever every, event even,
    contact contract, access assess, expect except, least lest, rise raise, arise raise, choice choose,
    success succeed, analysis analyze, response respond, weight weigh, emphasis emphasize, there's theirs`,
  ],
  [
    8,
    `is it, is in, it if, is if, in it, in on, of or, of on, of if, or on, as is, as at, at a, a as, and any, a and,
    to do, to the, that than, that what, be by, be me, we be, for of, for from, for or, in into,
    much many, less fewer, who how, who which, there the, it its, it it's, i it, was as,
    have having, be is, be are, be been, be being, have had, has had, will would, another other`,
  ],
  [
    9.4,
    `the that, in at, on at, to for, to of, to in, to on, to with, of in, for in, for on, with of, from of, by with,
    at to, and a, this it, that it, we our, they their, they them, we us, have are, has is`,
  ],
];

export const CONFUSIONS = new Map<string, Map<string, number>>();
for (const [cost, groups] of GROUPS) {
  for (const group of groups.split(',').map((each) => each.trim().split(' '))) {
    for (const written of group) {
      const others = CONFUSIONS.get(written) ?? new Map<string, number>();
      for (const meant of group) if (meant !== written && !others.has(meant)) others.set(meant, cost);
      CONFUSIONS.set(written, others);
    }
  }
}
