"""Results as the JSON document that `--json` prints."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator

from bearing_xl.calculation.language import Language
from bearing_xl.calculation.result import Result

JSON_FORMAT = 1


def json_chunks(results: Iterable[Result], language: Language, **more: object) -> Iterator[str]:
    """The JSON document, a bearing at a time, so that little is held in memory."""
    yield json.dumps({"format": JSON_FORMAT, **more})[:-1] + ', "bearings": ['
    for number, result in enumerate(results):
        yield ("," if number else "") + "\n" + json.dumps(result.to_json(language), allow_nan=False)
    yield "]}\n"
