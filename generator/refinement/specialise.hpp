#pragma once

#include <optional>

#include "refinement/copy.hpp"
#include "refinement/replacement.hpp"

namespace cocogen::refinement {

// A function at the functions on codata that one call gives it. `feedback (fun o => zip x o)`
// becomes `g x`, where `g x` is `zip x (Cons 0 (g x))`, and so has a demand on `x`.
struct Specialised {
  std::shared_ptr<productivity::Auxiliary> function;  // Not yet analysed, nor are its witnesses.
  std::vector<std::shared_ptr<productivity::Auxiliary>> witnesses;
  core::TermPtr call;  // It converts to the given one.
};

// Whether a value of the type is a function that is given codata.
bool takes_codata(const core::TypePtr& type);

// `call` gives all its args to a definition that is alone in its group. Absent if the engine cannot
// write down the type of something that the functions capture.
std::optional<Specialised> specialise(const core::TermPtr& call, const core::Definition& caller,
                                      const Members& members, const NewName& name);

}  // namespace cocogen::refinement
