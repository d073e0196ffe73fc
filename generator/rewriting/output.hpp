#pragma once

#include <cstddef>
#include <vector>

#include "diagnostics/diagnostic.hpp"
#include "rewriting/insertion.hpp"
#include "rewriting/plan.hpp"
#include "source/edits.hpp"

namespace cocogen::rewriting {

// Generated text and its place. Statements are given by their positions.
struct Addition {
  enum class Place { Before, Instead, After };

  std::size_t statement = 0;
  Place place = Place::Instead;
  Insertion insertion;
  std::size_t outermost = 0;  // The outermost block around it, or else the statement itself.
  std::size_t section = 0;    // The same among sections.
};

// What running a file has shown.
struct Findings {
  std::vector<Addition> additions;
  // For a part of the file with the guard checker off, the first statement that needs that.
  std::map<std::size_t, std::size_t> needing;
};

// The header, then the file with the additions and without the switches that only they needed.
// Warns of each switch that stays.
Printed output(const spec::Spec& input, const Plan& plan, const Findings& findings,
               Diagnostics& diagnostics);

// The sentences that load these files of the library.
Printed require(const gallina::LibraryFiles& files);

}  // namespace cocogen::rewriting
