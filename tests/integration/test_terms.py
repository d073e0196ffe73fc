"""Specs that use the corners of the term language. Their checks hold the expected values."""
from pathlib import Path

import pytest

SPECS = sorted((Path(__file__).parent / "terms").glob("*.yaml"))


@pytest.fixture(scope="module")
def shared(new_workspace):
    """One workspace, so that the common import is verified once."""
    return new_workspace()


@pytest.mark.parametrize("spec", SPECS, ids=lambda spec: spec.stem)
def test_verifies_with_no_message_about_the_spec(shared, spec):
    assert f"{spec.name}:" not in shared.verify(spec, "-q").stderr


def test_a_fold_that_reads_without_bound_is_refused(work):
    spec = work.write("fold.yaml", f"""
        module: Fold
        imports: [{SPECS[0].parents[2] / "diagnostics" / "support" / "streams.yaml"}]
        definitions:
          - name: f
            args: [x: stream nat]
            type: stream nat
            body: scons 0 (fold_right (fun _ s => stail s) (from 0) [f x])
        """)
    assert "`f` is not shown productive" in work.generate(spec, status=1).stderr
