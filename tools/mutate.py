"""Put one fault at a time into a copy of the code, and see whether tests notice: python -m tools.mutate [COUNT] [SEED]

It lists the faults that survive. Whether one of them could pass a failing bearing is then for a person to judge.
"""

import ast
import os
import random
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from queue import Queue
from typing import NamedTuple

ROOT = Path(__file__).parent.parent
# The quick tests of each area, by the start of a file's path. Those that compare generated files with the code are left
# out: they notice any change, right or wrong.
_METHODS = ["se_10_2015", "limits", "conditions", "tables", "loads", "earthquake", "aashto"]
_OTHER_FORM = ["slips", "habits", "other_forms", "offices", "claims"]
TESTS = {
    "bearing_xl/methods": [
        *(f"tests/methods/test_{name}.py" for name in _METHODS),
        "tests/methods/test_every_method.py::test_published_example",
        "tests/jobs/test_bridge_jobs.py",
        "tests/test_released.py",
    ],
    "bearing_xl/validation/other_form": [f"tests/validation/other_form/test_{name}.py" for name in _OTHER_FORM],
    "bearing_xl/validation": ["tests/validation/own_form", "tests/validation/other_form/test_other_forms.py"],
}
_SLOW = "libreoffice or another_program or sizing or renamed or retyped_number or check_reads"
_LONGEST = 300  # Seconds. A fault that makes the tests hang is noticed too.
_OPERATORS: dict[type, type] = {
    **{ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult, ast.BitAnd: ast.BitOr},
    **{ast.BitOr: ast.BitAnd, ast.And: ast.Or, ast.Or: ast.And, ast.Lt: ast.Gt, ast.LtE: ast.GtE, ast.Gt: ast.Lt},
    **{ast.GtE: ast.LtE, ast.Eq: ast.NotEq, ast.NotEq: ast.Eq, ast.In: ast.NotIn, ast.NotIn: ast.In},
}
_OPPOSITES = {"minimum": "maximum", "maximum": "minimum", "min": "max", "max": "min", "any": "all", "all": "any"}


class Mutation(NamedTuple):
    path: str
    node: ast.expr
    replacement: str

    def applied_to(self, source: bytes) -> bytes:
        node, lines = self.node, source.splitlines(keepends=True)
        line = lines[node.lineno - 1]
        lines[node.lineno - 1] = line[: node.col_offset] + self.replacement.encode() + line[node.end_col_offset :]
        return b"".join(lines)

    def __str__(self) -> str:
        return f"{self.path}:{self.node.lineno}: {ast.unparse(self.node)}  ->  {self.replacement}"


def _nodes(node: ast.AST) -> Iterator[ast.AST]:
    """All but annotations, wording and how many decimals are shown."""
    yield node
    for name, value in ast.iter_fields(node):
        for child in value if isinstance(value, list) else [value]:
            is_cosmetic = isinstance(child, ast.JoinedStr) or getattr(child, "arg", "") == "decimals"
            if isinstance(child, ast.AST) and name not in ("annotation", "returns") and not is_cosmetic:
                yield from _nodes(child)


def _changes(node: ast.AST) -> Iterator[tuple[ast.expr, ast.expr]]:
    """Each as the part that is replaced, and what takes its place."""
    match node:
        case ast.Constant(bool(value)):
            yield node, ast.Constant(not value)
        case ast.Constant(int(value) | float(value)):
            yield node, ast.Constant(value + 1 if isinstance(value, int) else round(value * 1.1, 9) or 0.1)
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            yield node, ast.BinOp(left, _OPERATORS[type(op)](), right)
        case ast.BoolOp(op, values):
            yield node, ast.BoolOp(_OPERATORS[type(op)](), values)
        case ast.Compare(left, [op], right) if type(op) in _OPERATORS:
            yield node, ast.Compare(left, [_OPERATORS[type(op)]()], right)
        case ast.UnaryOp(ast.Not() | ast.Invert(), operand):
            yield node, operand
        case ast.Name(id) if id in _OPPOSITES:
            yield node, ast.Name(_OPPOSITES[id])
        case ast.Tuple(items, ast.Load()) | ast.List(items, ast.Load()) if len(items) > 2:  # A row that is dropped.
            nothing = ast.Starred(ast.Tuple([]))
            yield from ((item, nothing) for item in items if isinstance(item, ast.Attribute | ast.Starred))


def mutations() -> Iterator[Mutation]:
    for path in sorted(
        path for area in ("methods", "validation") for path in (ROOT / "bearing_xl" / area).rglob("*.py")
    ):
        for node in _nodes(ast.parse(path.read_bytes())):
            for old, new in _changes(node):
                if old.lineno == old.end_lineno:
                    text = ast.unparse(new) if isinstance(new, ast.Starred) else f"({ast.unparse(new)})"
                    yield Mutation(path.relative_to(ROOT).as_posix(), old, text)


def _passes(copy: Path, tests: list[str]) -> bool:
    command = [sys.executable, "-m", "pytest", "-xq", "-p", "no:cacheprovider", "-k", f"not ({_SLOW})", *tests]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join((".", "udfs")), "PYTHONDONTWRITEBYTECODE": "1"}
    try:
        return not subprocess.run(command, cwd=copy, env=environment, capture_output=True, timeout=_LONGEST).returncode
    except subprocess.TimeoutExpired:
        return False


def _survives(mutation: Mutation, copies: Queue[Path]) -> bool:
    copy, original = copies.get(), (ROOT / mutation.path).read_bytes()
    (copy / mutation.path).write_bytes(mutation.applied_to(original))
    survives = _passes(copy, next(tests for area, tests in TESTS.items() if mutation.path.startswith(area)))
    (copy / mutation.path).write_bytes(original)
    copies.put(copy)
    print("SURVIVED" if survives else "noticed ", mutation, flush=True)
    return survives


def main(count: int = 200, seed: int = 1) -> None:
    sample, workers = random.Random(seed).sample(list(mutations()), count), os.cpu_count() or 1
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(workers) as pool:
        copies: Queue[Path] = Queue()
        for copy in (Path(folder, str(number)) for number in range(workers)):
            copies.put(shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*")))
        if not all(pool.map(lambda tests: _passes(Path(folder, "0"), tests), TESTS.values())):
            sys.exit("The tests fail without any fault put in.")
        survivors = sum(pool.map(lambda mutation: _survives(mutation, copies), sample))
    print(f"{survivors} of {count} survived.")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
