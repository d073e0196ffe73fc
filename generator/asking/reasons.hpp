#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "core/program.hpp"
#include "diagnostics/diagnostic.hpp"
#include "productivity/group.hpp"
#include "spec/spec.hpp"

// Our own typing comes first, and needs no Rocq. These tell where it cannot do.
namespace cocogen::asking {

struct Reason {
  Span span;
  std::string about;  // What Rocq has to be asked about, as in "the function `zipWith`".
  // Our own result may well be right, so it stands if there is no Rocq.
  bool only_doubt = false;
  std::vector<Diagnostic> errors = {};  // Our own, if they are the reason.
};

// Before typing: a type or a function that is only named, or a type that two specs set up.
std::optional<Reason> reason_in_keys(const std::vector<spec::Spec>& specs, std::size_t position);
// After it: errors that a notation, a coercion or an explicit param would explain.
std::optional<Reason> reason_in_errors(const spec::Spec& spec, const Diagnostics& diagnostics);
// After it: what it accepts, but may have misread.
std::optional<Reason> reason_for_doubt(const spec::Spec& spec, const core::Module& module);
// After the analysis: a refusal that rests on a function or a type that no spec describes.
std::optional<Reason> reason_in_refusal(const productivity::GroupAnalysis& group);

// The errors to show for one that asking has led to. Ours say more, where they are about the same.
std::vector<Diagnostic> clearest(const Diagnostic& error, const Reason& reason,
                                 const spec::Spec& spec);

}  // namespace cocogen::asking
