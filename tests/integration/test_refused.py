"""Inputs that Rocq is asked about and that are then refused, in words that suit any version.

Each starts with a comment `refused: EXITS WORD...`, such as `refused: 2/3 zipwith`.
"""
import re
from pathlib import Path

import pytest
from cases import directives

REFUSED = sorted((Path(__file__).parent / "refused").iterdir())


@pytest.mark.parametrize("path", REFUSED, ids=lambda path: path.stem)
def test_the_message_is_placed_and_names_the_cause(work, path):
    exits, *words = directives("refused", path.read_text())[0].split()
    done = work.verify(path, "--no-project", status=None)
    assert str(done.returncode) in exits.split("/")
    assert re.search(re.escape(path.name) + r":\d+:\d+: error", done.stderr)
    message = re.sub(r"^\s*\d* \|.*$", "", done.stderr, flags=re.M).replace(str(path), "")
    assert [word for word in words if word not in message] == []
    assert done.returncode == 3 or not work.out.exists()
