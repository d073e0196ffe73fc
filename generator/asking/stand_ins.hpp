#pragma once

#include <functional>
#include <vector>

#include "asking/session.hpp"
#include "gallina/term.hpp"
#include "spec/spec.hpp"

// A spec's own types and definitions do not exist yet when Rocq is asked about its bodies. So each
// has a stand-in with its name and its type: a plain `CoInductive`, or a `Parameter`.
namespace cocogen::asking {

// The user's text for a term, as it goes to Rocq.
using Quoting = std::function<gallina::Term(const Located&)>;

// `{params} (args)`
gallina::Binders binders_of(const spec::Definition& definition, const Quoting& quote);

// Declares the stand-ins, each after those that it needs. Stops at the first error.
Reply declare_stand_ins(const spec::Spec& spec, const Quoting& quote, Session& session);

}  // namespace cocogen::asking
