#pragma once

#include "gallina/sentence.hpp"

namespace cocogen::rocq {

// What one group of types or definitions adds to each part of a generated file.
struct Sections {
  gallina::Sentences before = {};     // At the top level, between the preamble and the module type.
  gallina::Sentences signature = {};  // In `Module Type MType`.
  gallina::Sentences impl = {};       // In `Module MImpl`.
  gallina::Sentences after = {};      // After the exported module, unless that is sealed.
};

}  // namespace cocogen::rocq
