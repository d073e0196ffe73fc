#pragma once

#include <map>
#include <string>

#include "core/program.hpp"

// A polymorphic definition or type, at the types of one use.
namespace cocogen::seeds {

// The type that each param stands for, by its name.
using TypeArguments = std::map<std::string, core::TypePtr>;

// Adds the params of `general`. A param that is there already keeps its type.
bool match(const core::Type& general, const core::TypePtr& actual, TypeArguments& found);

// A param that is not given becomes unknown, and then nothing fits it.
core::TypePtr instance(const core::TypePtr& type, const TypeArguments& given);

// The body of the called definition at the call's types, with these terms for its args.
core::TermPtr unfold_call(const core::TermPtr& call, const core::Terms& arguments);

// With holes for what Rocq is left to infer.
core::TermPtr type_as_term(const core::Type& type);

// `head` with a hole for each of `count` params, unless it leaves them implicit.
core::TermPtr past_params(const core::TermPtr& head, std::size_t count, const core::TypePtr& type);

core::TermPtr ascribed(const core::TermPtr& term, const core::TermPtr& type);

}  // namespace cocogen::seeds
