#pragma once

#include "core/program.hpp"

// Which terms a strict evaluator forces. To force codata is to compute its first layer.
namespace cocogen::computing {

// Whether a value of the type can hold codata, or give some when applied.
bool holds_codata(const core::Type& type);

// How many constructors of coinductive types the pattern has inside one another.
int layers_matched(const core::Term& pattern);

// The codata that the term forces whenever it is evaluated.
void add_forced(const core::TermPtr& term, core::Terms& forced);

bool is_among(const core::TermPtr& term, const core::Terms& terms);

// Whether the term is a constructor of a coinductive type with its fields.
bool is_layer(const core::TermPtr& term);

}  // namespace cocogen::computing
