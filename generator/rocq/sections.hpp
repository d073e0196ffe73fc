#pragma once

#include "text/code.hpp"

namespace cocogen::rocq {

// What one group of types or definitions adds to each part of a generated file.
struct Sections {
  Code before = {};     // At the top level, between the preamble and the module type.
  Code signature = {};  // In `Module Type MType`.
  Code impl = {};       // In `Module MImpl`.
  Code closing = {};    // At the end of `MImpl`, after every proof: `Global Opaque` and the like.
  Code after = {};      // After the exported module, unless that is sealed.
};

}  // namespace cocogen::rocq
