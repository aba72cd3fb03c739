"""Trains the tagger's adapter. Stop it at any time: the same command goes on from WORK/checkpoint.pt."""
import argparse
import json
import random
import time
from collections import defaultdict
from pathlib import Path

import torch
import torch.nn.functional as F
from export import adapter_in
from tagger import Tagger

BATCH_PIECES, WARM_UP, SAVE_EVERY = 640, 100, 250


def batches_of(path, shuffle):
    """Sentences of one length share a batch, so nothing is padded."""
    by_length = defaultdict(list)
    for line in path.read_text().splitlines():
        example = json.loads(line)
        by_length[len(example['ids'])].append(example)
    batches = []
    for length, examples in sorted(by_length.items()):
        shuffle(examples)
        size = BATCH_PIECES // length
        batches += [examples[at:at + size] for at in range(0, len(examples), size)]
    shuffle(batches)
    return batches


def tag(model, batch):
    """Each head's scores and right answers. A sentence's end has a gap, and counts as a word to keep."""
    first, last = [], []
    for row, example in enumerate(batch):
        starts = [row * len(example['ids']) + start for start in example['starts']]
        first += starts
        last += [start - 1 for start in starts[1:]] + starts[-1:]
    scores = model(torch.tensor([example['ids'] for example in batch]), torch.tensor(first), torch.tensor(last))
    return [(score, torch.tensor([each for example in batch for each in example[name]])) for score, name in zip(scores, ['word', 'gap'])]


@torch.no_grad()
def measure(model, batches):
    """The average precision of exact corrections, on real ones from the sources that were held out."""
    guesses, wanted = [], 0
    for batch in batches:
        for scores, right in tag(model, batch):
            odds, best = scores.log_softmax(1)[:, 1:].max(1)
            guesses += zip(odds.tolist(), (best + 1 == right).tolist())
            wanted += int((right > 0).sum())
    hits = [rank for rank, (_, hit) in enumerate(sorted(guesses, reverse=True), 1) if hit]
    return sum(count / rank for count, rank in enumerate(hits, 1)) / wanted


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('base', help="roberta-base's model.safetensors")
    parser.add_argument('work', type=Path, help='the folder that examples.ts wrote')
    parser.add_argument('--steps', type=int, required=True)
    parser.add_argument('--rate', type=float, default=4e-4)
    parser.add_argument('--threads', type=int, default=1)
    parser.add_argument('--seed', type=int, default=15)
    parser.add_argument('--start-from', help='a reader.onnx whose adapter to go on from, where there is no checkpoint')
    parser.add_argument('--fp32', action='store_true', help='for a processor with no bf16')
    options = parser.parse_args()
    torch.set_num_threads(options.threads)
    torch.manual_seed(options.seed)
    shuffle = random.Random(options.seed).shuffle
    tags = json.loads((options.work / 'tags.json').read_text())
    model = Tagger(options.base, tags, torch.float32 if options.fp32 else torch.bfloat16)
    optimiser = torch.optim.AdamW(model.parameters(), betas=(0.9, 0.98), weight_decay=0.01, fused=True)
    checkpoint, done = options.work / 'checkpoint.pt', 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        model.load_state_dict(saved['model'])
        optimiser.load_state_dict(saved['optimiser'])
        done = saved['step']
    elif options.start_from:
        model.load_state_dict(adapter_in(options.start_from))
    held_out = batches_of(options.work / 'held-out.jsonl', shuffle)
    batches = [batch for path in sorted(options.work.glob('pass-*.jsonl')) for batch in batches_of(path, shuffle)]
    began, pieces, losses = time.time(), 0, []
    for step in range(done + 1, options.steps + 1):
        # Level for a fifth of the run, and then down to nothing.
        for group in optimiser.param_groups:
            group['lr'] = options.rate * min(1, step / WARM_UP, 1.25 * (1.004 - step / options.steps))
        batch = batches[step % len(batches)]
        loss = sum(F.cross_entropy(scores, right, reduction='sum') for scores, right in tag(model, batch))
        optimiser.zero_grad()
        (loss / BATCH_PIECES).backward()
        torch.nn.utils.clip_grad_norm_(model.parameters(), 1)
        optimiser.step()
        pieces += len(batch) * len(batch[0]['ids'])
        losses.append(loss.item() / BATCH_PIECES)
        if step % 50 == 0 or step == 10:
            print(f'step {step}: loss {sum(losses) / len(losses):.4f}, {pieces / (time.time() - began):.0f} pieces a second', flush=True)
            losses = []
        if step % SAVE_EVERY == 0 or step == options.steps:
            torch.save({'model': model.state_dict(), 'optimiser': optimiser.state_dict(), 'step': step}, checkpoint.with_suffix('.new'))
            checkpoint.with_suffix('.new').replace(checkpoint)
        if step % (4 * SAVE_EVERY) == 0 or step == options.steps:
            print(f'step {step}: average precision {measure(model, held_out):.3f}', flush=True)


if __name__ == '__main__':
    main()
