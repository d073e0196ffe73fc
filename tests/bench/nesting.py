"""Values that are read through many nested calls, on types whose children are in a container."""
from pathlib import Path

SPECS = Path(__file__).resolve().parents[1] / "integration" / "computing"


def copies(size: int) -> tuple[Path, str]:
    """A spec, and a test that reads 1,000 nodes under that many copies of a rose tree."""
    walked = f"walk 1000 (Nat.iter {size} copy (spine 1))"
    return SPECS / "nested_copies.yaml", f"Nat.eqb (List.last ({walked}) 0) 1000"


def binds(size: int) -> tuple[Path, str]:
    """The same for 50 steps of a loop through an inductive layer, under that many binds."""
    bound = f"Nat.iter {size} (fun g => bind g loop) (loop 1)"
    return SPECS / "loop_through_layer.yaml", f"Nat.eqb (List.last (trace 50 ({bound})) 0) 50"
