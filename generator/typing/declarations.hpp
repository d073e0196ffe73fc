#pragma once

#include <vector>

#include "typing/program.hpp"

// From a spec's text to untyped declarations.
namespace cocogen::typing {

// Fills in the module's types, definitions and checks, and checks the names that they declare. A
// term that cannot be parsed is reported, and stands as `_`.
void parse_declarations(Module& module, Diagnostics& diagnostics);

std::vector<Binding> parse_bindings(const std::vector<spec::Entry>& entries,
                                    Diagnostics& diagnostics);

// Finds the args that `struct`, `demand` and `assume` name.
void resolve_arg_names(Definition& definition, Diagnostics& diagnostics);

}  // namespace cocogen::typing
