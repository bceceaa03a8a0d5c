"""From a manifest and a table of answers to the tables of marks."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from itertools import groupby
from pathlib import Path
from typing import get_args

from wst_sym.errors import Location, error
from wst_sym.evaluate.run import evaluate
from wst_sym.evaluate.solution import Solution
from wst_sym.exam.grading.columns import Column, Script, columns_of, read_scripts
from wst_sym.exam.grading.marking import Mark, Marker, Status, typed_text
from wst_sym.exam.load import load_exam
from wst_sym.exam.manifest import Manifest, Variant, read_manifest
from wst_sym.exam.model import Exam
from wst_sym.units.quantity import NumberStyle, parse_quantity

Rows = list[list[str | float]]
Marked = list[tuple[Script, dict[Column, Mark]]]


def load_build(path: Path, source: str | None, allowed: tuple[Path, ...]) -> tuple[Exam, Manifest]:
    manifest = read_manifest(path)
    target = source or manifest.target(path.parent)
    if isinstance(target, Path) and not target.is_file():
        raise error(Location(str(path), 1), f"The source {target} is gone.", "Name its new place with --source.")
    exam = load_exam(target, allowed)
    if not exam.is_source_of(manifest.source.sha256):
        cause = f"{exam.file}, or a file that it uses, has changed since this build."
        raise error(Location(str(path), 1), cause, "Restore the files that the sheets were built from; see --source.")
    return exam, manifest


def _solution(exam: Exam, index: int, variant: Variant, notify: Callable[[str], None]) -> Solution:
    plan = exam.plans[index]
    entries = {name: variant.given.get(exam.qualified(index, name)) for name in plan.givens}
    solution = evaluate(
        plan, {n: parse_quantity(f"{e['value']!r} {e['unit']}".removesuffix(" 1")) for n, e in entries.items() if e}
    )
    for wanted in plan.problem.wanted:
        name = exam.qualified(index, wanted.name)
        if not math.isclose(variant.answers.get(name, {}).get("si", math.nan), solution.si(wanted.name), rel_tol=1e-6):
            notify(f"{name} of variant {variant.number} differs from the manifest; the recomputed value counts.")
    return solution


def grade(exam: Exam, manifest: Manifest, answers: Path, notify: Callable[[str], None]) -> Marked:
    columns = columns_of(exam)
    scripts = read_scripts(answers, columns, manifest, notify)
    typed = (typed_text(cell) for script in scripts for column, cell in script.cells.items() if column.wanted)
    style = NumberStyle.of(exam.language, typed)
    marked: Marked = []
    for script in scripts:
        marks: dict[Column, Mark] = {}
        for index in range(len(exam.plans)):
            cells = {column: cell for column, cell in script.cells.items() if column.problem == index}
            marker = Marker(_solution(exam, index, script.variant, notify), cells, style)
            marks |= {column: marker.mark(column) for column in cells}
        marked.append((script, marks))
    return marked


def _who(script: Script) -> list[str | float]:
    return [script.variant.number, script.student.name, script.student.number]


def _total(marks: Sequence[Mark]) -> str | float:
    """Empty while a person still has to decide."""
    return "" if any(mark.points is None for mark in marks) else sum(mark.points or 0 for mark in marks)


def detail_rows(marked: Marked) -> Rows:
    rows: Rows = [
        ["variant", "name", "student number", "part", "quantity", "answer", "points", "of", "verdict", "reason"]
    ]
    for script, marks in marked:
        rows += [
            [
                *_who(script),
                column.label,
                column.name,
                script.cells[column],
                _total([mark]),
                column.points,
                mark.status,
                mark.reason,
            ]
            for column, mark in marks.items()
        ]
    return rows


def _by_part(marks: dict[Column, Mark]) -> dict[str, list[Mark]]:
    return {label: [marks[column] for column in own] for label, own in groupby(marks, key=lambda column: column.label)}


def total_rows(exam: Exam, marked: Marked) -> Rows:
    labels = dict.fromkeys(column.label for column in columns_of(exam))
    rows: Rows = [["variant", "name", "student number", *labels, "total", "points so far", "to review"]]
    for script, marks in marked:
        every = list(marks.values())
        so_far, open_count = sum(mark.points or 0 for mark in every), sum(mark.points is None for mark in every)
        rows.append([*_who(script), *map(_total, _by_part(marks).values()), _total(every), so_far, open_count])
    return rows


def summary_rows(exam: Exam, marked: Marked) -> Rows:
    """Per part: the mean over the students whose marks are complete, and how many answers got each verdict."""
    statuses = get_args(Status)
    rows: Rows = [["part", "of", "mean", *statuses]]
    parts = [_by_part(marks) for _, marks in marked]
    for label, columns in groupby(columns_of(exam), key=lambda column: column.label):
        totals = [total for own in parts if not isinstance(total := _total(own[label]), str)]
        counts = Counter(mark.status for own in parts for mark in own[label])
        mean = round(sum(totals) / len(totals), 2) if totals else ""
        rows.append([label, sum(column.points for column in columns), mean, *(counts[status] for status in statuses)])
    return rows
