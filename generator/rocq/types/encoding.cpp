#include "rocq/types/encoding.hpp"

#include <algorithm>

#include "rocq/types/views.hpp"
#include "text/reversed.hpp"

namespace cocogen::rocq::types {
namespace {

using Fields = std::vector<const Field*>;

// The way from the root of such a tree to one of its parts. True is left.
std::vector<bool> turns_to(std::size_t position, std::size_t count) {
  std::vector<bool> turns;
  while (count > 1) {
    const std::size_t middle = count / 2;
    turns.push_back(position < middle);
    count = turns.back() ? middle : count - middle;
    if (!turns.back()) position -= middle;
  }
  return turns;
}

Term value_of(const Field* field) {
  return field->value;
}

struct Parts {
  explicit Parts(const Case& constructor) : by_projections(constructor.member->record()) {
    for (const Field& field : constructor.fields) {
      (field.leading ? leading : field.recursive() ? recursive : data).push_back(&field);
    }
  }

  // Joins the data and the children. A constructor with no field at all holds `tt`.
  [[nodiscard]] Term arrange(const Term& all_data, const Terms& children,
                             const Combine& join) const {
    if (children.empty()) return all_data;
    return data.empty() ? balanced(children, join) : join(all_data, balanced(children, join));
  }

  [[nodiscard]] Term contents() const {
    const Term all_data =
        data.empty()
            ? datatypes("tt")
            : balanced(each_of(data, value_of), by_projections ? applying(kView["Both"]) : pair_of);
    return arrange(all_data, each_of(recursive, value_of), pair_of);
  }

  // Reads a field off the contents.
  [[nodiscard]] Term projected(const Field& field, Term whole) const {
    if (field.leading) return field.value;
    const bool is_data = !field.recursive();
    if (!data.empty() && !recursive.empty()) whole = datatypes(is_data ? "fst" : "snd")(whole);
    const Fields& among = is_data ? data : recursive;
    const auto position =
        static_cast<std::size_t>(std::ranges::find(among, &field) - among.begin());
    for (const bool left : turns_to(position, among.size())) {
      whole =
          (is_data ? kView[left ? "former" : "latter"] : datatypes(left ? "fst" : "snd"))(whole);
    }
    return whole;
  }

  Fields leading, data, recursive;
  // A type with one constructor is read by projections, so that its view is always a constructor.
  bool by_projections;
};

Term field_type(const Case& constructor, const Field& field) {
  return term_with(field.source->shown(), constructor.renaming);
}

Term data_type(const Case& constructor) {
  const Parts parts(constructor);
  if (parts.data.empty()) return datatypes("unit");
  const auto type = [&](const Field* field) { return field_type(constructor, *field); };
  return balanced(each_of(parts.data, type),
                  applying(parts.by_projections ? kView["both"] : datatypes("prod")));
}

// Each projection of a wide record would otherwise repeat the types of all its fields.
bool names_data(const Group& group, const Member& member) {
  constexpr std::size_t kMostUnnamed = 16;
  return member.record() && !group.dependent() && !member.source->polymorphic &&
         Parts(member.cases.front()).data.size() > kMostUnnamed;
}

Term case_functor(const Group& group, const Case& constructor) {
  const Parts parts(constructor);
  const auto child = [&](const Field* field) {
    return field_functor(group, constructor, field->shape);
  };
  const Member& member = *constructor.member;
  const Term data =
      names_data(group, member) ? member.named("'data")(group.args()) : data_type(constructor);
  Term functor = parts.arrange(former(group, "Const")(data), each_of(parts.recursive, child),
                               applying(former(group, "Pair")));
  const Shape* const only = parts.recursive.size() == 1 ? &parts.recursive.front()->shape : nullptr;
  if (!group.existing() && !parts.data.empty() && only != nullptr && only->form == Form::Child) {
    const Terms indices = terms_with(only->arguments, constructor.renaming);
    functor = former(group, "Labelled")(data, group.sort(group.members()[only->member], indices));
  }
  const Terms built = constructor.built_indices();
  for (std::size_t i = built.size(); i-- > 0;) {
    functor = former(group, "Sigma")(logic("eq")(built[i], member.indices[i]),
                                     fun({binder(hole())}, functor));
  }
  for (const Field* const field : Reversed(parts.leading)) {
    functor = former(group, "Sigma")(
        hole(), fun({binder(field->value, field_type(constructor, *field))}, functor));
  }
  return functor;
}

// The whole layer, as a term or a pattern, given the proofs of its indices and what is inside.
Term wrapped(const Case& constructor, const Terms& equations, Term layer) {
  const Terms firsts = terms(each_of(Parts(constructor).leading, value_of), equations);
  for (const Term& first : Reversed(firsts))
    layer = explicitly(name("Specif.existT"))(holes(2), first, layer);
  return injected(constructor, layer);
}

class Presenter {
 public:
  Presenter(const Group& group, const Member& member)
      : group_(group), member_(member), carriers_(group.spread(family_)) {}

  [[nodiscard]] Term view() const {
    const Term relations = internal("R");
    const Term relator = member_.named("_view_rel")(group_.spread(relations), member_.indices);
    return kView["present"](fun({binder(family_)}, variant(member_.indices)),
                            fun({binder(hole()), binder(relations)}, relator), encoder(),
                            decoder());
  }

 private:
  [[nodiscard]] Term variant(const Terms& indices) const {
    return member_.named("_view_type")(group_.args(), carriers_, indices);
  }

  [[nodiscard]] Binders taking(const Term& argument) const {
    return {binder(member_.indices.empty() ? hole() : family_), binder(argument)};
  }

  // Each match whose result depends on an index says so: versions of Rocq differ in what they
  // infer.
  [[nodiscard]] Term encoder() const {
    const auto body = [&](const Case& constructor) {
      const Terms equations(member_.indices.size(), logic("eq_refl"));
      return wrapped(constructor, equations, Parts(constructor).contents());
    };
    Term returns;
    if (!member_.indices.empty()) {
      const Term functor = group_.shared("'functor")(group_.sort(member_));
      returns = kFunctor["apply"](group_.existing() ? functor : kContainer["spf_functor"](functor),
                                  family_);
    }
    const Subject subject = indexed_view(group_, member_, internal("v"));
    return fun(taking(subject.value), match_view(group_, member_, subject, body, returns));
  }

  [[nodiscard]] Term decoder() const {
    const Term layer = internal("a");
    const std::vector<Row> rows = each_of(
        member_.cases, [&](const Case& constructor) { return decoded(constructor, layer); });
    if (member_.record() && !group_.dependent()) return fun(taking(layer), rows.front().body);
    const Term returns = member_.indices.empty() ? Term() : variant(member_.indices);
    return fun(taking(layer), match({{layer}}, rows, returns));
  }

  [[nodiscard]] Row decoded(const Case& constructor, const Term& layer) const {
    const Parts parts(constructor);
    const Terms values = each_of(constructor.fields, [&](const Field& field) {
      return parts.by_projections ? parts.projected(field, layer) : field.value;
    });
    // Rocq would infer a param from a part of the layer, whose type is too large for `Set`.
    const bool all_large = std::ranges::all_of(
        member_.source->params, [](const auto& param) { return param.type->name == "Type"; });
    Term view = all_large ? group_.view(constructor, values)
                          : explicitly(constructor.named("_view"))(group_.args(),
                                                                   holes(carriers_.size()), values);
    Terms equations(member_.indices.size());
    Terms indices = constructor.built_indices();
    for (std::size_t i = equations.size(); i-- > 0;) {
      equations[i] = internal("e" + std::to_string(i));
      indices[i] = member_.indices[i];
      view = match({{.value = equations[i], .in = logic("eq")(hole(), indices[i])}},
                   {{{logic("eq_refl")}, view}}, variant(indices));
    }
    return {{wrapped(constructor, equations, parts.by_projections ? layer : parts.contents())},
            view};
  }

  const Group& group_;
  const Member& member_;
  Term family_ = internal("X");
  Terms carriers_;
};

}  // namespace

Term injected(const Case& constructor, Term layer) {
  const std::vector<Case>& cases = constructor.member->cases;
  const std::vector<bool> turns =
      turns_to(static_cast<std::size_t>(&constructor - cases.data()), cases.size());
  for (const bool left : Reversed(turns)) layer = datatypes(left ? "inl" : "inr")(layer);
  return layer;
}

Term balanced(std::span<const Term> parts, const Combine& combine) {
  if (parts.size() == 1) return parts.front();
  const std::size_t middle = parts.size() / 2;
  return combine(balanced(parts.first(middle), combine), balanced(parts.subspan(middle), combine));
}

Combine applying(const Term& head) {
  return [head](const Term& a, const Term& b) { return head(a, b); };
}

Term pair_of(const Term& a, const Term& b) {
  return tuple({a, b});
}

void emit_encoding(const Group& group, Output& out) {
  out.blame(group.first().source->span);
  out.add(comment("The layers as a strictly positive functor."));
  if (!group.plain()) {
    const std::vector<Clause> sorts = each_of(group.members(), [](const Member& member) {
      return Clause{member.spelled("'at"), member.indexed};
    });
    out.add(inductive("Variant",
                      {{{group.first().spelled("'sort"), group.params(), name("Type")}, sorts}}));
  }
  for (const Member& member : group.members()) {
    if (!names_data(group, member)) continue;
    out.local({member.spelled("'data"), group.params(), {}, data_type(member.cases.front())});
  }
  const Term kind = group.existing() ? kFunctor["functor"] : kContainer["spf"];
  out.local({group.first().spelled("'functor"), group.params(),
             implies({group.sorts()}, kind(group.needs_chain(), group.sorts())),
             group.uniform([&](const Member& member) {
               const auto functor = [&](const Case& each) { return case_functor(group, each); };
               return balanced(each_of(member.cases, functor), applying(former(group, "Sum")));
             })});
  for (const Member& member : group.members()) {
    const Term functors = group.shared("'functor");
    out.blame(member.source->span);
    out.local({member.spelled("'view"), binders(group.params(), member.indexed),
               group.existing() ? kView["view"](functors(group.sort(member)))
                                : kBuilt["view"](functors, group.sort(member)),
               Presenter(group, member).view()});
  }
}

}  // namespace cocogen::rocq::types
