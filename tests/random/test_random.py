"""A quick sample of the random specs. campaign.py runs many more."""
import os
from pathlib import Path

import pytest

from builtin import see
from campaign import HERE, Campaign
from environments import ENVIRONMENTS
from gallina import STREAM, Definition, call
from lazy import Evaluator
from levels import is_productive
from thunks import Stuck

PROGRAM = Path(os.environ.get("COCOGEN", HERE.parents[1] / "build" / "cocogen")).resolve()
S = call("s")


def constant(body):
    return [Definition("s", (), STREAM, body)]


def test_the_oracles_on_known_streams():
    ruler = constant(call("interleave", call("from", 0), S))
    assert is_productive(ruler)
    assert see(8, Evaluator(ruler, 100).value(S, {})) == [0, 0, 1, 0, 2, 1, 3, 0]

    hasty = constant(call("scons", 0, call("scons", 1, call("evens", S))))
    assert not is_productive(hasty)
    assert see(4, Evaluator(hasty, 100).value(S, {})) == [0, 1, 0, 0]
    with pytest.raises(Stuck):
        see(5, Evaluator(hasty, 100).value(S, {}))


@pytest.mark.parametrize("existing", [False, True], ids=["declared", "existing"])
def test_rocq_verifies_what_is_accepted_and_computes_the_same(tmp_path, existing):
    campaign = Campaign(PROGRAM, tmp_path, existing=existing)
    campaign.batch(seed=0)
    assert campaign.faults == []
    assert campaign.counts["prefixes compared"] >= campaign.counts["verified"] > 10


@pytest.mark.parametrize("existing", [False, True], ids=["declared", "existing"])
def test_loops_that_a_closer_look_accepts_verify_and_compute_the_same(tmp_path, existing):
    campaign = Campaign(PROGRAM, tmp_path, existing=existing)
    campaign.batch(seed=4 + existing, loops=1)
    assert campaign.faults == []
    assert campaign.counts["verified"] >= campaign.counts["accepted on a closer look"] > 5
    assert campaign.counts["refused"] > 0


@pytest.mark.parametrize("part", range(2))
def test_specs_mean_the_same_in_a_hostile_environment(tmp_path, part):
    preamble = "\n".join(list(ENVIRONMENTS.values())[part::2])
    campaign = Campaign(PROGRAM, tmp_path, preamble=preamble)
    campaign.batch(seed=2 + part, groups=12)
    assert campaign.faults == []
    assert campaign.counts["verified"] > 3


def test_verdicts_agree_with_the_simulation(tmp_path):
    campaign = Campaign(PROGRAM, tmp_path, with_rocq=False)
    campaign.batch(seed=1, groups=150)
    assert campaign.faults == []
    assert 10 < campaign.counts["simulated and productive"] < campaign.counts["simulated"] - 10
