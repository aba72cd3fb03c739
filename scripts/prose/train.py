"""Trains the network: python3 train.py WORK STEPS OUTPUT. Needs NumPy and SciPy.

One GRU reads a sentence forwards and another backwards. On them stand two heads. One guesses what fills a
slot: a word's place, or the gap between two words, where the answer is <nothing>. The other is shown
sentences with slips put in, and says of each token which kind of slip it is, if any.
"""
import sys
from collections import Counter
from pathlib import Path

import numpy as np
from scipy import sparse

WORD, STATE, MIXED, SPOTTER, KINDS = 96, 192, 320, 128, 8  # the widths; src/checks/prose/context/network.ts has the same
NOTHING, EDGE, NAME = 0, 1, 2
COMMON, SAMPLED = 384, 384  # the softmax is exact over common words, and sampled over the rest
WRONG, FORM, MISSING, EXTRA = 1, 2, 3, 4
BATCH, GAPS = 2200, 0.25
SLIP_BATCH, SLIP_WEIGHT = 4400, 4
F = np.float32

work, steps, output = Path(sys.argv[1]), int(sys.argv[2]), Path(sys.argv[3])
random = np.random.default_rng(1)
ids, shapes = np.fromfile(work / "stream.u16", np.uint16).reshape(-1, 2).T.astype(np.int32)
endings = np.fromfile(work / "endings.u16", np.uint16).astype(np.int32)
size = len(endings)


def first_vectors() -> np.ndarray:
    """Places each word by its neighbours, in general English too, so that rare words start well."""
    left, right, share = np.fromfile(work / "general-pairs.f32", F).reshape(-1, 3).T
    general = sparse.csr_matrix((share / share.sum(), (left.astype(int), right.astype(int))), (size, size))
    pairs = general + sparse.csr_matrix((np.full(len(ids) - 1, 1 / len(ids)), (ids[:-1], ids[1:])), (size, size))
    halves = []
    for side in (pairs.tocsr()[:, :4000], pairs.T.tocsr()[:, :4000]):
        rows, columns = (np.asarray(side.sum(axis)).ravel() + 1e-9 for axis in (1, 0))
        halves.append((sparse.diags(1 / rows) @ side @ sparse.diags(columns**-0.5)).sqrt())
    places = sparse.hstack(halves).tocsr()
    span = random.standard_normal((size, WORD + 30))
    for _ in range(4):
        span, _ = np.linalg.qr(places @ (places.T @ span))
    _, strength, turn = np.linalg.svd(places.T @ span, full_matrices=False)
    vectors = (span @ turn.T * strength**0.5)[:, 1 : WORD + 1]
    return (vectors / (np.linalg.norm(vectors, axis=1, keepdims=True) + 1e-9)).astype(F)


def noise(rows: int, columns: int) -> np.ndarray:
    return (random.standard_normal((rows, columns)) / rows**0.5).astype(F)


counts = np.bincount(ids, minlength=size) + 1.0
counts[NOTHING] = len(ids) * GAPS
prior = np.log(counts / counts.sum()).astype(F)
tail = counts[COMMON:] ** 0.75 / (counts[COMMON:] ** 0.75).sum()
tail_sums = np.cumsum(tail)
corrected = prior.copy()
corrected[COMMON:] -= np.log(SAMPLED * tail)

vectors = first_vectors()
tables = {"read": vectors * 5, "guess": vectors * 2.5}
tables |= {name: np.zeros((64, WORD), F) for name in ("read ending", "guess ending", "shape")}
dense = {"out": noise(MIXED, WORD) * 0.2, "mixed bias": np.zeros(MIXED, F)}
dense |= {"spot": noise(SPOTTER, KINDS) * 0.2, "spot bias": np.zeros(SPOTTER, F)}
for way in "fb":
    dense[way + "spot"] = noise(STATE, SPOTTER)
    dense |= {way + "in": noise(WORD, 3 * STATE), way + "loop": noise(STATE, 3 * STATE) * 0.7}
    dense |= {way + "bias": np.zeros(3 * STATE, F), way + "mix": noise(STATE, MIXED)}
squares = {name: np.full(len(table), 0.02, F) for name, table in tables.items()}
momentum = {name: np.zeros_like(weights) for name, weights in dense.items()}


def run(way: str, inputs: np.ndarray):
    """The GRU's state after each input, and a function from their gradient to that of the inputs."""
    length, width, _ = inputs.shape
    flat, loop = inputs.reshape(-1, WORD), dense[way + "loop"]
    given = flat @ dense[way + "in"]
    given += dense[way + "bias"]
    given = given.reshape(length, width, -1)
    states = np.zeros((length + 1, width, STATE), F)
    kept = []
    for at in range(length):
        looped = states[at] @ loop
        gates = given[at, :, : 2 * STATE] + looped[:, : 2 * STATE]
        np.tanh(gates, out=gates)
        gates += 1
        gates *= 0.5
        fresh = np.tanh(given[at, :, 2 * STATE :] + gates[:, :STATE] * looped[:, 2 * STATE :])
        move = fresh - states[at]
        np.add(states[at], gates[:, STATE:] * move, out=states[at + 1])
        kept.append((gates, fresh, move, looped[:, 2 * STATE :]))

    def back(wanted: np.ndarray, gradients: Counter) -> np.ndarray:
        at_loop, at_fresh = given, np.empty((length, width, STATE), F)
        carried, turned = np.zeros((width, STATE), F), np.ascontiguousarray(loop.T)
        for at in reversed(range(length)):
            gates, fresh, move, looped = kept[at]
            carried += wanted[at]
            taken = carried * gates[:, STATE:]
            np.multiply(taken, 1 - fresh * fresh, out=at_fresh[at])
            np.multiply(at_fresh[at], looped, out=at_loop[at, :, :STATE])
            np.multiply(carried, move, out=at_loop[at, :, STATE : 2 * STATE])
            at_loop[at, :, : 2 * STATE] *= 2 * gates * (1 - gates)
            np.multiply(at_fresh[at], gates[:, :STATE], out=at_loop[at, :, 2 * STATE :])
            carried -= taken
            carried += at_loop[at] @ turned
        rows = at_loop.reshape(-1, 3 * STATE)
        gradients[way + "loop"] += states[:-1].reshape(-1, STATE).T @ rows
        rows[:, 2 * STATE :] = at_fresh.reshape(-1, STATE)
        gradients[way + "in"] += flat.T @ rows
        gradients[way + "bias"] += rows.sum(0)
        return (rows @ dense[way + "in"].T).reshape(inputs.shape)

    return states[1:], back


def nudge_rows(name: str, rows: np.ndarray, gradient: np.ndarray, rate: float) -> None:
    """Adagrad, with one sum of squares for each row."""
    used, where = np.unique(rows, return_inverse=True)
    summed = sparse.csr_matrix((np.ones(len(rows), F), (where, np.arange(len(rows))))) @ gradient
    squares[name][used] += (summed * summed).mean(1)
    tables[name][used] -= summed * (rate / np.sqrt(squares[name][used]))[:, None]


def nudge_dense(name: str, gradient: np.ndarray, rate: float) -> None:
    """Muon: the step is the momentum with its singular values brought near one."""
    momentum[name] = 0.9 * momentum[name] + gradient
    step = gradient + 0.9 * momentum[name]
    step /= np.linalg.norm(step) + 1e-9
    if step.ndim == 2:
        tall = step.shape[0] > step.shape[1]
        step = step.T if tall else step
        for _ in range(4):
            square = step @ step.T
            step = 3.4445 * step + (-4.775 * square + 2.0315 * square @ square) @ step
        step = step.T if tall else step
    dense[name] *= 1 - rate * 0.015
    dense[name] -= rate * step


def read_sentences(words: np.ndarray, shape: np.ndarray, gradients: Counter, pace: float):
    """Sentences of one length are columns, with their two edges. Gives the states on each side of each gap."""
    hidden = (random.random(words.shape) < 0.015 + 3 / (3 + counts[words])) & (words > COMMON)
    read = np.where(hidden, np.where(shape > 0, NAME, endings[words]), words)
    inputs = tables["read"][read] + tables["read ending"][endings[read]] + tables["shape"][shape]
    forward, back_forward = run("f", inputs[:-1])
    backward, back_backward = run("b", np.ascontiguousarray(inputs[:0:-1]))

    def back(at_before: np.ndarray, at_after: np.ndarray) -> None:
        at_inputs = np.zeros_like(inputs)
        at_inputs[:-1] = back_forward(at_before.reshape(forward.shape), gradients)
        at_inputs[:0:-1] += back_backward(at_after.reshape(forward.shape)[::-1], gradients)
        for name, rows in (("read", read), ("read ending", endings[read]), ("shape", shape)):
            nudge_rows(name, rows.ravel(), at_inputs.reshape(-1, WORD), (0.25 if name == "read" else 0.05) * pace)

    return forward.reshape(-1, STATE), backward[::-1].reshape(-1, STATE), back


def learn_slips(words: np.ndarray, shape: np.ndarray, kinds: np.ndarray, gradients: Counter, pace: float) -> float:
    before, after, back = read_sentences(words, shape, gradients, pace)
    width, answers = words.shape[1], kinds[1:-1].ravel()
    mixed = np.maximum(before[width:] @ dense["fspot"] + after[:-width] @ dense["bspot"] + dense["spot bias"], 0)
    scores = mixed @ dense["spot"]
    chances = np.exp(scores - scores.max(1, keepdims=True))
    chances /= chances.sum(1, keepdims=True)
    loss = -np.log(chances[np.arange(len(answers)), answers] + 1e-30).mean()
    chances[np.arange(len(answers)), answers] -= 1
    chances *= SLIP_WEIGHT
    at_mixed = (chances @ dense["spot"].T) * (mixed > 0)
    gradients["spot"], gradients["spot bias"] = mixed.T @ chances, at_mixed.sum(0)
    gradients["fspot"], gradients["bspot"] = before[width:].T @ at_mixed, after[:-width].T @ at_mixed
    at_before, at_after = np.zeros_like(before), np.zeros_like(after)
    at_before[width:], at_after[:-width] = at_mixed @ dense["fspot"].T, at_mixed @ dense["bspot"].T
    back(at_before, at_after)
    return loss


def learn_slots(words: np.ndarray, shape: np.ndarray, gradients: Counter, pace: float) -> float:
    before, after, back = read_sentences(words, shape, gradients, pace)
    width = words.shape[1]
    left, right = before @ dense["fmix"] + dense["mixed bias"], after @ dense["bmix"]
    gaps = np.flatnonzero(random.random(len(left)) < GAPS)
    mixed = np.concatenate([left[:-width] + right[width:], left[gaps] + right[gaps]])
    np.maximum(mixed, 0, out=mixed)
    answers = np.concatenate([words[1:-1].ravel(), np.full(len(gaps), NOTHING)])
    slots = mixed @ dense["out"]

    drawn = np.searchsorted(tail_sums, random.random(SAMPLED) * tail_sums[-1]) + COMMON
    rivals = np.concatenate([np.arange(COMMON), drawn])
    rare, common = np.flatnonzero(answers >= COMMON), np.flatnonzero(answers < COMMON)
    listed = np.concatenate([rivals, answers[rare]])
    guesses = tables["guess"][listed] + tables["guess ending"][endings[listed]]
    shared, own = guesses[: len(rivals)], guesses[len(rivals) :]
    odds = slots @ shared.T
    odds += corrected[rivals]
    np.exp(np.minimum(odds, 40, out=odds), out=odds)
    odds[rare, COMMON:] *= answers[rare, None] != drawn
    own_odds = np.exp(np.minimum((slots[rare] * own).sum(1) + corrected[answers[rare]], 40))
    total = odds.sum(1)
    total[rare] += own_odds
    loss = np.log(total).sum() - np.log(own_odds + 1e-30).sum() - np.log(odds[common, answers[common]] + 1e-30).sum()
    # A pull on the total towards one lets a score be read as a probability with no softmax.
    scale = (1 + 0.1 * np.clip(np.log(total), -5, 5)) / total
    odds *= scale[:, None]
    odds[common, answers[common]] -= 1
    at_own = (own_odds * scale[rare] - 1)[:, None]
    at_slots = odds @ shared
    at_slots[rare] += at_own * own
    at_guesses = np.concatenate([odds.T @ slots, at_own * slots[rare]])

    at_mixed = at_slots @ dense["out"].T
    at_mixed *= mixed > 0
    at_left, at_right, count = np.zeros_like(left), np.zeros_like(right), len(left) - width
    at_left[:-width] = at_right[width:] = at_mixed[:count]
    at_left[gaps] += at_mixed[count:]
    at_right[gaps] += at_mixed[count:]
    gradients["out"], gradients["mixed bias"] = mixed.T @ at_slots, at_left.sum(0)
    gradients["fmix"], gradients["bmix"] = before.T @ at_left, after.T @ at_right
    back(at_left @ dense["fmix"].T, at_right @ dense["bmix"].T)
    nudge_rows("guess", listed, at_guesses, 0.15 * pace)
    nudge_rows("guess ending", endings[listed], at_guesses, 0.03 * pace)
    return loss / len(answers)


def with_slips() -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The text with about one token in twenty at fault, and the kind of each token's fault."""
    slips = np.fromfile(work / "slips.f32", F).reshape(-1, 4)
    slips = slips[np.argsort(slips[:, 1], kind="stable")]
    kind, meant, written = slips[:, :3].T.astype(np.int32)
    rate = slips[:, 3].astype(float) * np.where(kind == MISSING, 70, 18)
    sums = np.concatenate([[0], np.cumsum(rate)])
    totals = np.bincount(meant, rate, size)
    floors = np.cumsum(totals) - totals

    def draw(words: np.ndarray) -> np.ndarray:
        return np.searchsorted(sums, floors[words] + random.uniform(1e-6, 1 - 1e-6, len(words)) * totals[words]) - 1

    words, kinds = ids.copy(), np.zeros(len(ids), np.int8)
    places = np.flatnonzero(random.random(len(ids)) < np.minimum(totals, 0.25)[ids] * (shapes < 2))
    chosen = draw(ids[places])
    fits = (ids[places - 1] == EDGE) == (shapes[places] == 1)
    fits &= (kind[chosen] != MISSING) | ((ids[places - 1] != EDGE) & (ids[places + 1] != EDGE))
    places, chosen = places[fits], chosen[fits]
    words[places] = written[chosen]
    kinds[places + (kind[chosen] == MISSING)] = kind[chosen]

    # What is left behind once followed the word before it, so only pairs on record are made.
    gaps = np.flatnonzero(random.random(len(ids)) < totals[NOTHING] * 1.5)
    extra = written[draw(np.zeros(len(gaps), int))]
    pairs = sparse.csr_matrix((np.ones(len(ids) - 1, F), (ids[:-1], ids[1:])), (size, size))
    fits = (np.asarray(pairs[ids[gaps - 1], extra]).ravel() > 1) & (ids[gaps - 1] != EDGE) & (ids[gaps] != EDGE)
    fits &= (extra != ids[gaps]) & (extra != ids[gaps - 1])
    streams = [np.insert(each, gaps[fits], new) for each, new in ((words, extra[fits]), (shapes, 0), (kinds, EXTRA))]
    return tuple(stream[streams[0] != NOTHING] for stream in streams)


def batches(make_streams, tokens: int):
    while True:
        streams = make_streams()
        edges = np.flatnonzero(streams[0] == EDGE)
        starts, lengths = edges[:-1], np.diff(edges) + 1
        groups = []
        for length in np.unique(lengths):
            alike = random.permutation(starts[lengths == length])
            if len(alike) >= 20:
                groups += [(length, part) for part in np.array_split(alike, -(-len(alike) * length // tokens))]
        for index in random.permutation(len(groups)):
            length, part = groups[index]
            yield [stream[np.arange(length)[:, None] + part] for stream in streams]


def save() -> None:
    """Each matrix is a scale for each row, then the rows as bytes. Vectors are plain floats."""
    matrices = [tables[name] + tables[name + " ending"][endings] for name in ("read", "guess")]
    matrices.append(tables["shape"][:4])
    for way in "fb":
        matrices += [dense[way + "in"].T, dense[way + "loop"].T, np.hstack([dense[way + "mix"], dense[way + "spot"]]).T]
    parts = [prior, dense["fbias"], dense["bbias"], dense["mixed bias"], dense["spot bias"]]
    for matrix in (*matrices, dense["out"].T, dense["spot"].T):
        scales = (np.abs(matrix).max(1) / 127 + 1e-12).astype(F)
        parts += [scales, np.rint(matrix / scales[:, None]).astype(np.int8)]
    output.write_bytes(b"".join(part.tobytes() for part in parts))


clean, slipped = batches(lambda: (ids, shapes), BATCH), batches(with_slips, SLIP_BATCH)
losses = []
for step in range(1, steps + 1):
    pace = min(step / 40, 1.01 - step / steps)
    gradients = Counter()
    losses.append([learn_slots(*next(clean), gradients, pace), learn_slips(*next(slipped), gradients, pace)])
    for name, gradient in gradients.items():
        nudge_dense(name, gradient, 0.014 * pace)
    if step % max(1, steps // 40) == 0 or step == steps:
        print("step {}: slots {:.3f}, slips {:.4f}".format(step, *np.mean(losses, 0)), flush=True)
        losses.clear()
        save()
