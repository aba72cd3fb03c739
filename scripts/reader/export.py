"""Writes the close read's graph, which holds the adapter but none of RoBERTa's weights, and says where those go."""
import argparse
import json
from pathlib import Path

import numpy as np
import onnx
import torch
from onnx import TensorProto, helper, numpy_helper
from safetensors import safe_open
from tagger import HEADS, LAYERS, LINEARS, WIDTH, Tagger

BLOCK = 128
ALIGNMENT = 64


class Graph:
    def __init__(self, base, trained):
        self.base, self.trained = base, trained
        self.nodes, self.constants, self.layout, self.size = [], [], [], 0

    def op(self, kind, *inputs, output=None, **attributes):
        names = [each if isinstance(each, str) else self.constant(each) for each in inputs]
        self.nodes.append(helper.make_node(kind, names, [output or f'n{len(self.nodes)}'], **attributes))
        return self.nodes[-1].output[0]

    def constant(self, value, name=None):
        array = np.asarray(value)
        array = array.astype(np.float32) if array.dtype == np.float64 else array
        self.constants.append(numpy_helper.from_array(array, name or f'c{len(self.constants)}'))
        return self.constants[-1].name

    def ours(self, name):
        return self.op('Cast', self.constant(self.trained[name].half().numpy(), name), to=TensorProto.FLOAT)

    def outside(self, kind, shape):
        """A tensor in the file that `stet set-up` writes."""
        offset, length = self.size, int(np.prod(shape)) * (1 if kind == TensorProto.UINT8 else 4)
        self.size += -(-length // ALIGNMENT) * ALIGNMENT
        tensor = TensorProto(name=f'w{offset}', data_type=kind, dims=shape, data_location=TensorProto.EXTERNAL)
        for key, value in {'location': 'weights', 'offset': offset, 'length': length}.items():
            tensor.external_data.add(key=key, value=str(value))
        self.constants.append(tensor)
        return tensor.name, offset

    def shape(self, names):
        shapes = [self.base.get_slice(name).get_shape() for name in names]
        return [sum(shape[0] for shape in shapes), *shapes[0][1:]]

    def floats(self, *names):
        name, offset = self.outside(TensorProto.FLOAT, self.shape(names))
        self.layout.append({'tensors': names, 'at': offset})
        return name

    def bytes(self, *names):
        rows, columns = self.shape(names)
        weights, offset = self.outside(TensorProto.UINT8, [rows, columns // BLOCK, BLOCK])
        scales, scales_at = self.outside(TensorProto.FLOAT, [rows, columns // BLOCK])
        self.layout.append({'tensors': names, 'at': offset, 'scalesAt': scales_at})
        return weights, scales, rows, columns

    def times(self, x, packed, bias):
        # Each block of an input has a scale of its own. One scale for all of it would wreck RoBERTa.
        weights, scales, rows, columns = packed
        return self.op('MatMulNBits', x, weights, scales, '', '', bias, domain='com.microsoft', K=columns, N=rows, bits=8, block_size=BLOCK, accuracy_level=4)

    def linear(self, x, names, adapter=None):
        y = self.times(x, self.bytes(*[f'{name}.weight' for name in names]), self.floats(*[f'{name}.bias' for name in names]))
        if f'{adapter}.a' not in self.trained:
            return y
        low = self.op('Mul', self.op('MatMul', x, self.ours(f'{adapter}.a')), 'adapter')
        return self.op('Add', y, self.op('MatMul', low, self.ours(f'{adapter}.b')))

    def norm(self, x, name):
        return self.op('LayerNormalization', x, self.floats(f'{name}.weight'), self.floats(f'{name}.bias'), epsilon=1e-5)

    def head(self, x, name, left, right):
        x = self.op('Concat', self.op('Gather', x, left), self.op('Gather', x, right), axis=1)
        layer = lambda x, at: self.op('Gemm', x, self.ours(f'{name}.{at}.weight'), self.ours(f'{name}.{at}.bias'), transB=1)
        self.op('LogSoftmax', layer(self.op('Gelu', layer(x, 0)), 2), output=name)

    def layer(self, x, at):
        prefix = f'roberta.encoder.layer.{at}'
        linear = lambda x, name: self.linear(x, [f'{prefix}.{part}' for part in LINEARS[name]], f'layers.{at}.{name}')
        qkv = self.op('Reshape', linear(x, 'qkv'), [0, 0, 3, HEADS, WIDTH // HEADS])
        q, k, v = (self.op('Transpose', self.op('Gather', qkv, part, axis=2), perm=order) for part, order in enumerate([[0, 2, 1, 3], [0, 2, 3, 1], [0, 2, 1, 3]]))
        weights = self.op('Softmax', self.op('Add', self.op('Mul', self.op('MatMul', q, k), 0.125), 'padding'))
        seen = self.op('Reshape', self.op('Transpose', self.op('MatMul', weights, v), perm=[0, 2, 1, 3]), [0, 0, WIDTH])
        x = self.norm(self.op('Add', x, linear(seen, 'mix')), f'{prefix}.attention.output.LayerNorm')
        return self.norm(self.op('Add', x, linear(self.op('Gelu', linear(x, 'up')), 'down')), f'{prefix}.output.LayerNorm')

    def build(self):
        table = lambda name: f'roberta.embeddings.{name}_embeddings.weight'
        words = self.bytes(table('word'))
        x = self.op('Sub', self.op('Cast', self.op('Gather', words[0], 'ids'), to=TensorProto.FLOAT), 128.0)
        x = self.op('Reshape', self.op('Mul', x, self.op('Unsqueeze', self.op('Gather', words[1], 'ids'), [3])), [0, 0, WIDTH])
        places = self.op('Slice', self.floats(table('position')), [2], self.op('Add', self.op('Shape', 'ids', start=1), [2]))
        x = self.norm(self.op('Add', self.op('Add', x, places), self.floats(table('token_type'))), 'roberta.embeddings.LayerNorm')
        for at in range(LAYERS):
            x = self.layer(x, at)
        x = self.op('Reshape', x, [-1, WIDTH])
        self.head(x, 'word', 'first', 'last')
        self.head(x, 'gap', self.op('Sub', 'first', np.int32(1)), 'first')
        hidden = self.norm(self.op('Gelu', self.linear(self.op('Gather', x, 'masked'), ['lm_head.dense'])), 'lm_head.layer_norm')
        self.op('LogSoftmax', self.times(hidden, words, self.floats('lm_head.bias')), output='piece')
        value, whole, real = helper.make_tensor_value_info, TensorProto.INT32, TensorProto.FLOAT
        inputs = [value('ids', whole, ['rows', 'length']), value('padding', real, ['rows', 1, 1, 'length']), value('adapter', real, [1])]
        inputs += [value('first', whole, ['words']), value('last', whole, ['words']), value('masked', whole, ['masks'])]
        outputs = [value(name, real, None) for name in ['word', 'gap', 'piece']]
        graph = helper.make_graph(self.nodes, 'reader', inputs, outputs, self.constants)
        return helper.make_model(graph, ir_version=9, opset_imports=[helper.make_opsetid('', 20), helper.make_opsetid('com.microsoft', 1)])


def adapter_in(path):
    """What was trained, out of a graph, to train on from."""
    tensors = onnx.load(path, load_external_data=False).graph.initializer
    return {each.name: torch.tensor(numpy_helper.to_array(each)).float() for each in tensors if each.data_type == TensorProto.FLOAT16}


@torch.no_grad()
def scores_of(model, sample):
    """The trained model's own log-probabilities of leaving each word and gap, which the prepared one is held to."""
    starts = torch.tensor(sample['starts'])
    scores = model(torch.tensor([sample['ids']]), starts, torch.cat([starts[1:] - 1, starts[-1:]]))
    return {name: [round(each, 3) for each in score.log_softmax(1)[:, 0].tolist()] for name, score in zip(['word', 'gap'], scores)}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument('base', help="roberta-base's model.safetensors")
    parser.add_argument('work', type=Path, help='the folder that train.py wrote')
    parser.add_argument('project', type=Path, help="the project's root")
    options = parser.parse_args()
    torch.set_num_threads(1)
    trained = torch.load(options.work / 'checkpoint.pt')['model']
    graph = Graph(safe_open(options.base, 'pt'), trained)
    folder = options.project / 'resources/reader'
    (folder / 'reader.onnx').write_bytes(graph.build().SerializeToString())
    (folder / 'layout.json').write_text(json.dumps({'size': graph.size, 'block': BLOCK, 'parts': graph.layout}) + '\n')
    model = Tagger(options.base, json.loads((options.work / 'tags.json').read_text()), torch.float32)
    model.load_state_dict(trained)
    path = options.project / 'test/fixtures/reader-scores.json'
    path.write_text(json.dumps([sample | scores_of(model, sample) for sample in json.loads(path.read_text())]) + '\n')


if __name__ == '__main__':
    main()
