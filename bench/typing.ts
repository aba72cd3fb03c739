/** The keystroke row of the benchmark alone, on the same post: `node bench/typing.ts [CORPUS_DIR]`, after a build. */
import { measureTyping } from './paint.ts';
import { choosePosts, postMaker } from './speed/posts.ts';

process.env.STET_QUICK = '1';

/** The rows before this one are dealt so many posts. */
const DEALT = 8;
const TARGET = 1.5;

const makePost = postMaker(choosePosts(process.argv[2]).all);
for (let dealt = 0; dealt < DEALT; dealt++) makePost(2000);
const { stet, bare } = await measureTyping(makePost(20_000));
console.log(`${stet.toFixed(1)} ms against ${bare.toFixed(1)} ms: ${(stet / bare).toFixed(2)}×`);
if (!(stet / bare <= TARGET)) process.exitCode = 1;
