#include "pipeline/value.hpp"

#include <catch2/catch.hpp>

namespace cocogen::pipeline {
namespace {

TEST_CASE("a warning is no part of a value") {
  CHECK(value_in("     = [1; 2]\n     : list nat\n") == "[1; 2]");
  CHECK(value_in("Warning: x = large\n[numbers]\n     = true\n     : bool\n") == "true");
}

TEST_CASE("a value is stuck where a match or a fix waits outside any function") {
  CHECK(is_stuck("[1; if decide then 1 else 2]"));
  CHECK(is_stuck("(fix add (n : nat) : nat := match n with | 0 => 1 | S k => k end) secret"));
  CHECK(is_stuck("(Some (fun x : nat => x), match t with | A => 1 end)"));
  CHECK_FALSE(is_stuck("Some (fun b : bool => if b then 1 else 2)"));
  CHECK_FALSE(is_stuck("Some (fix add (n : nat) : nat := match n with | 0 => 1 | S k => k end)"));
  CHECK_FALSE(is_stuck("[\"if\"; \"match\"]"));
}

}  // namespace
}  // namespace cocogen::pipeline
