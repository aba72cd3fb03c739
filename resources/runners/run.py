"""Runs a post's Python cells in order, in one namespace. src/runners/protocol.ts says what it reads and writes.

It uses only the standard library, and only what Python 3.6 has.
"""

import ast
import builtins
import io
import json
import linecache
import os
import re
import sys
import time
import traceback
import types
import warnings

TOP_LEVEL_AWAIT = getattr(ast, "PyCF_ALLOW_TOP_LEVEL_AWAIT", 0)
IS_COROUTINE = 0x80
CELL = re.compile(r"<cell (\d+)>$")
DEPRECATIONS = (DeprecationWarning, FutureWarning)


class NeedsInput(BaseException):
    """Not an Exception, so that a loop which asks again on any error still ends."""


class NoInput(io.TextIOBase):
    def read(self, *_, **__):
        raise NeedsInput()

    readline = read


class Output(io.TextIOWrapper):
    """Standard output that also notes which line of the post wrote what."""

    def __init__(self, session):
        super().__init__(open(1, "wb", closefd=False), encoding="utf-8", newline="\n", line_buffering=True)
        self.session = session

    def write(self, text):
        count = super().write(text)
        self.session.note_output(text, sys._getframe(1))
        return count


def cell_frames(frames):
    """Those of (frame, line) that are the post's own, as (cell, line, frame)."""
    found = ((CELL.match(frame.f_code.co_filename), line, frame) for frame, line in frames)
    return [(int(match.group(1)), line, frame) for match, line, frame in found if match]


def near_names(error, frame):
    """What the code could have meant by the name, attribute or key that was not there."""
    text = str(error)
    quoted = re.findall(r"'([^']*)'", text)
    scope = {**frame.f_globals, **frame.f_locals}
    if isinstance(error, NameError) and quoted:
        return quoted[0], list(scope) + dir(builtins)
    if isinstance(error, ImportError) and text.startswith("cannot import name"):
        return quoted[0], dir(sys.modules.get(error.name))
    used = [scope[name] for name in frame.f_code.co_names + frame.f_code.co_varnames if name in scope]
    if isinstance(error, AttributeError) and "has no attribute" in text:
        name = re.search(r"has no attribute '?(\w+)", text).group(1)
        owners = [error.obj] if getattr(error, "obj", None) is not None else [
            each for each in used + ["", [], {}]
            if quoted[0] in (type(each).__name__, getattr(each, "__name__", None))
        ]
        return name, [each for owner in owners for each in dir(owner)]
    if isinstance(error, KeyError) and error.args and isinstance(error.args[0], str):
        tables = [each for each in used if isinstance(each, dict) or type(each).__name__ == "DataFrame"]
        return error.args[0], [key for table in tables for key in table if isinstance(key, str)]
    if isinstance(error, TypeError) and "keyword argument" in text and quoted:
        functions = [each.__code__ for each in used if isinstance(each, types.FunctionType)]
        return quoted[0], [name for code in functions for name in code.co_varnames] + quoted[1:]
    return None, []


def describe(error, index):
    causes = []
    cause = error
    while cause is not None and len(causes) < 10:
        causes.append(cause)
        cause = cause.__cause__ or cause.__context__
    frames = cell_frames(traceback.walk_tb(error.__traceback__))
    places = [{"cell": cell, "line": line} for cell, line, _ in frames[:1] + frames[1:][-20:]]
    report = {
        "types": [kind.__name__ for kind in type(error).__mro__[:-1]],
        "causes": [kind.__name__ for each in causes[1:] for kind in type(each).__mro__[:-1]],
        "message": "",
        "places": places,
    }
    try:
        report["message"] = str(error)[:2000]
        if isinstance(error, SyntaxError) and not frames:
            report.update(message=error.msg, places=[{"cell": index, "line": error.lineno or 1}], unparsed=True)
        elif isinstance(error, ModuleNotFoundError):
            root = (error.name or "").split(".")[0]
            if root not in sys.modules or root in ("google", "azure"):
                report["package"] = root or "that it imports"
        elif frames:
            name, names = near_names(error, frames[-1][2])
            if name:
                report.update(name=name, names=sorted(set(names))[:5000], unbound=isinstance(error, NameError))
    except Exception:
        # The post's own __str__ or __dir__ failed. The error is still reported, with no hints.
        pass
    return report


class Session:
    def __init__(self):
        self.module = types.ModuleType("__main__")
        self.loop = None
        self.index = 0
        self.warnings = []
        self.printed = {}

    def note_warning(self, message, category, filename, line, *_):
        match = CELL.match(filename)
        is_deprecation = issubclass(category, DEPRECATIONS) or "Deprecat" in category.__name__
        if match and is_deprecation and len(self.warnings) < 20:
            self.warnings.append({"cell": int(match.group(1)), "line": line, "message": str(message)[:1000]})

    def note_output(self, text, frame):
        if frame.f_code.co_filename == "<cell %d>" % self.index:
            self.printed[frame.f_lineno] = (self.printed.get(frame.f_lineno, "") + text)[:500]

    def evaluate(self, tree, filename, mode):
        code = compile(tree, filename, mode, flags=TOP_LEVEL_AWAIT, dont_inherit=True)
        value = eval(code, self.module.__dict__)
        if not code.co_flags & IS_COROUTINE:
            return value
        if sys.platform == "emscripten":
            from pyodide.ffi import run_sync

            return run_sync(value)
        import asyncio

        self.loop = self.loop or asyncio.new_event_loop()
        asyncio.set_event_loop(self.loop)
        return self.loop.run_until_complete(value)

    def run(self, source, echo):
        """Gives the text of the last value, which a notebook would show."""
        filename = "<cell %d>" % self.index
        linecache.cache[filename] = (len(source), None, source.splitlines(True), filename)
        tree = ast.parse(source, filename)
        if echo and len(tree.body) == 1:
            self.evaluate(ast.Interactive(tree.body), filename, "single")
            return None
        last = tree.body.pop() if tree.body and isinstance(tree.body[-1], ast.Expr) else None
        self.evaluate(tree, filename, "exec")
        value = self.evaluate(ast.Expression(last.value), filename, "eval") if last else None
        if echo:
            sys.displayhook(value)
        try:
            return None if echo or value is None else repr(value)[:20000]
        except Exception:
            return None

    def report(self, index, source, echo):
        self.index, self.warnings, self.printed = index, [], {}
        result = {"value": None, "error": None}
        try:
            result["value"] = self.run(source, echo)
        except SystemExit as error:
            if error.code not in (None, 0):
                result["error"] = describe(error, index)
        except BaseException as error:
            result["error"] = describe(error, index)
        return dict(result, warnings=self.warnings, printed=self.printed, versions=self.versions())

    def versions(self):
        modules = [each for each in list(self.module.__dict__.values()) if isinstance(each, types.ModuleType)]
        roots = {each.__name__.split(".")[0] for each in modules}
        found = ((root, getattr(sys.modules.get(root), "__dict__", {}).get("__version__")) for root in sorted(roots))
        return ["%s %s" % pair for pair in found if isinstance(pair[1], str)]


def main(folder, mark):
    own_process = os.getpid()
    session = Session()
    cells = []
    for name in sorted(os.listdir(folder)):
        with open(os.path.join(folder, name), encoding="utf-8") as file:
            cells.append((int(name.split(".")[0]), file.read(), name.endswith(".echo")))
    write, dumps, sleep = os.write, json.dumps, time.sleep

    def tell(report):
        if os.getpid() != own_process:
            os._exit(0)
        for stream in (sys.stdout, sys.stderr, sys.__stdout__, sys.__stderr__):
            try:
                stream.flush()
            except Exception:
                pass
        write(2, mark.encode())
        data = (mark + dumps(report) + "\n").encode()
        while data:
            data = data[write(1, data):]

    sys.modules["stet_runner"] = sys.modules["__main__"]
    sys.modules["__main__"] = session.module
    sys.argv = ["post.py"]
    sys.path[0] = os.getcwd()
    sys.stdin = NoInput()
    sys.stdout = Output(session)
    builtins.display = print
    warnings.showwarning = session.note_warning
    for category in DEPRECATIONS:
        warnings.filterwarnings("default", category=category, module="__main__")
    tell({})
    for cell in cells:
        tell(session.report(*cell))
    # Stet ends this process, once it has seen what else is still running.
    sleep(10)
    os._exit(0)


if __name__ == "__main__":
    main(*sys.argv[1:])
