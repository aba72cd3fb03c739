"""RoBERTa with frozen weights, a low-rank adapter on its upper layers, and the two heads that tag."""
import torch
import torch.nn.functional as F
from safetensors.torch import load_file
from torch import nn

WIDTH, HEADS, LAYERS = 768, 12, 12
PLAIN_LAYERS = 3  # The lowest have no adapter, so no gradient need reach them.
RANK, HEAD_WIDTH = 24, 256
LINEARS = {
    'qkv': ['attention.self.query', 'attention.self.key', 'attention.self.value'],
    'mix': ['attention.output.dense'],
    'up': ['intermediate.dense'],
    'down': ['output.dense'],
}


class Frozen(torch.autograd.Function):
    """A fixed linear layer whose weights are packed once for each direction: packing is a third of the work."""

    @staticmethod
    def forward(ctx, x, linear):
        ctx.linear = linear
        return torch.ops.mkldnn._linear_pointwise(x, linear.ahead, linear.bias, 'none', [], '')

    @staticmethod
    def backward(ctx, gradient):
        return torch.ops.mkldnn._linear_pointwise(gradient.contiguous(), ctx.linear.back, None, 'none', [], ''), None


class Linear(nn.Module):
    def __init__(self, weight, bias, adapted, number):
        super().__init__()
        pack = torch.ops.mkldnn._reorder_linear_weight
        self.ahead, self.bias = pack(weight.to(number), 512), bias.to(number)
        self.adapted = adapted
        if adapted:
            self.back = pack(weight.T.contiguous().to(number), 512)
            self.a = nn.Parameter(torch.randn(weight.shape[1], RANK) / weight.shape[1] ** 0.5)
            self.b = nn.Parameter(torch.zeros(RANK, weight.shape[0]))

    def forward(self, x):
        y = Frozen.apply(x, self)
        return torch.addmm(y, x @ self.a.to(x.dtype), self.b.to(x.dtype)) if self.adapted else y


def head(tags):
    layers = nn.Sequential(nn.Linear(2 * WIDTH, HEAD_WIDTH), nn.GELU(), nn.Linear(HEAD_WIDTH, tags))
    with torch.no_grad():
        layers[2].bias.zero_()[0] = 7
    return layers


class Tagger(nn.Module):
    def __init__(self, base_path, tags, number):
        super().__init__()
        base = {name.removeprefix('roberta.'): value for name, value in load_file(base_path).items()}
        self.number = number
        self.fixed = {name: value.to(number) for name, value in base.items() if 'LayerNorm' in name or 'embeddings' in name}
        self.layers = nn.ModuleList()
        for at in range(LAYERS):
            joined = lambda parts, end: torch.cat([base[f'encoder.layer.{at}.{part}.{end}'] for part in parts])
            self.layers.append(nn.ModuleDict({
                name: Linear(joined(parts, 'weight'), joined(parts, 'bias'), at >= PLAIN_LAYERS, number)
                for name, parts in LINEARS.items()
            }))
        self.word, self.gap = head(len(tags['word'])), head(len(tags['gap']))

    def norm(self, x, name):
        return F.layer_norm(x, (WIDTH,), self.fixed[f'{name}.LayerNorm.weight'], self.fixed[f'{name}.LayerNorm.bias'], 1e-5)

    def forward(self, ids, first, last):
        """`ids` holds sentences of one length. `first` and `last` are each word's pieces, counted through them all."""
        rows, length = ids.shape
        table = lambda name: self.fixed[f'embeddings.{name}_embeddings.weight']
        x = table('word')[ids] + table('position')[2:length + 2] + table('token_type')
        x = self.norm(x, 'embeddings').view(-1, WIDTH)
        for at, layer in enumerate(self.layers):
            q, k, v = layer['qkv'](x).view(rows, length, 3, HEADS, -1).permute(2, 0, 3, 1, 4).float()
            seen = ((q @ k.transpose(2, 3)) / 8).softmax(-1) @ v
            seen = seen.transpose(1, 2).reshape(-1, WIDTH).to(self.number)
            x = self.norm(x + layer['mix'](seen), f'encoder.layer.{at}.attention.output')
            x = self.norm(x + layer['down'](F.gelu(layer['up'](x))), f'encoder.layer.{at}.output')
        x = x.float()
        return self.word(torch.cat([x[first], x[last]], 1)), self.gap(torch.cat([x[first - 1], x[first]], 1))
