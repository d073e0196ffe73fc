#pragma once

#include <cstddef>
#include <optional>
#include <set>
#include <vector>

#include "combinators/form.hpp"
#include "productivity/demand.hpp"

// The values that a body reads, and how far.
namespace cocogen::productivity {

// What is known at a place in a body.
struct Context {
  Number first = 0;                  // The first level that can reach it.
  std::vector<Depth> positive = {};  // Depths with atoms that are positive if it is reached.
  std::set<core::Id> tested = {};    // The variables of the branch conditions.
};

// One place where a variable or a recursive call is read.
struct Access {
  Depth depth;
  Context context;
  Span span;
};

// A dimension of a bound value. Its uses add accesses, and its binder then provides for them all.
struct Input {
  combinators::Shape shape;
  combinators::Source source;
  std::vector<Access> accesses = {};
  std::optional<Demand> provided = {};
};

// Where a variable lies in an input, which is where its relation comes from.
struct Location {
  combinators::Shape shape;
  std::size_t input = 0;
  Number layers = 0;                 // How far below the input's value it lies.
  bool is_root = true;               // It is the input's value, which some levels may not read.
  std::vector<Location> parts = {};  // Of a pair.
};

// No formula over the args bounds what is read of the source, so it is needed whole.
struct Unbounded {
  combinators::Source source;
  Span span;
};

// The input's accesses as one reach, if a closed one bounds them.
std::optional<Periodic> closed_reach(const Input& input);

struct Provision {
  std::optional<Demand> demand = {};  // Absent if nothing is read.
  std::optional<Unbounded> unbounded = {};
};
// The least demand, over the args, that covers the input's accesses.
Provision provision(const Input& input, Number first, Written written);

// The inputs of a location's components, in order.
std::vector<std::size_t> inputs_of(const Location& location);
// The location of a field, which lies under one more layer if the value is codata.
Location field_location(const Location& value, std::size_t index, const combinators::Shape& field);
// The depth to which a variable's relation holds.
Depth provided_depth(const Location& location, const std::vector<Input>& inputs);

}  // namespace cocogen::productivity
