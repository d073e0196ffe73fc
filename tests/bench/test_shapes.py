"""The shapes verify, and their output grows no faster than quadratically. bench.py times them."""
import os
import subprocess
from pathlib import Path

import pytest

import shapes

PROGRAM = Path(os.environ.get("COCOGEN", Path(__file__).parents[2] / "build" / "cocogen")).resolve()
EACH_SHAPE = pytest.mark.parametrize("shape", shapes.SIZES, ids=lambda shape: shape.__name__)
# Above this a shape takes seconds, and shows nothing more.
LARGEST_VERIFIED = 24


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("shapes")


def output_size(command, shape, size, folder):
    spec = shapes.write_spec(shape, size, folder)
    done = subprocess.run([PROGRAM, command, spec, "-o", folder], capture_output=True, text=True,
                          timeout=300)
    assert (done.returncode, "warning" in done.stderr) == (0, False), done.stderr
    return spec.with_suffix(".v").stat().st_size


@EACH_SHAPE
def test_the_output_is_at_most_quadratic(folder, shape):
    size = shapes.SIZES[shape]
    large, small = (output_size("generate", shape, each, folder) for each in (size, size // 2))
    # Longer names and deeper trees add a little to the factor of 4. Cubic growth would give 8.
    assert large <= 4.5 * small


@EACH_SHAPE
def test_it_verifies(folder, shape):
    assert output_size("verify", shape, min(shapes.SIZES[shape], LARGEST_VERIFIED), folder) > 0


def test_a_polymorphic_guarded_body_with_many_calls_verifies(folder):
    def many_calls(size):
        tests = "".join(f"if p {i} then Cons (hd x) (f p (tl x)) else " for i in range(size))
        own = shapes.definition("f", tests + "x", [{"p": "nat -> bool"}, {"x": "Stream A"}],
                                "Stream A")
        return {**shapes.on_streams({**own, "params": ["A"]}),
                "checks": ["take 2 (f (Nat.eqb 3) (from 5)) = [5; 6]"]}

    assert output_size("verify", many_calls, 33, folder) > 0


def test_a_large_group_of_existing_types_verifies(folder):
    def existing_types(size):
        clauses = " with ".join(f"t{i} := c{i} (a{i} : nat) (r{i} : t{(i + 1) % size})"
                                for i in range(size))
        types = [{**each, "existing": True} for each in shapes.mutual_types(size)["types"]]
        return {"preamble": f"CoInductive {clauses}.", "types": types}

    assert output_size("verify", existing_types, 9, folder) > 0
