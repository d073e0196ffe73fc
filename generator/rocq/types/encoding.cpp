#include "rocq/types/encoding.hpp"

#include <algorithm>

#include "rocq/types/views.hpp"
#include "text/reversed.hpp"

namespace cocogen::rocq::types {
namespace {

constexpr LibraryFile kFunctor{"CHP.Functor.Functor"};
constexpr LibraryFile kContainer{"CHP.Functor.Container"};

using Fields = std::vector<const Field*>;

struct Parts {
  explicit Parts(const Case& constructor) {
    for (const Field& field : constructor.fields) {
      (field.leading ? leading : field.recursive() ? recursive : data).push_back(&field);
    }
  }

  // A constructor with no field at all holds the empty tuple.
  [[nodiscard]] bool has_tuple() const { return !data.empty() || recursive.empty(); }

  // The tuple of data, if there is one, then `child` of each recursive field.
  [[nodiscard]] Terms arrange(const Term& data_tuple,
                              const std::function<Term(const Field*)>& child) const {
    return terms(has_tuple() ? data_tuple : Term(), each_of(recursive, child));
  }

  Fields leading, data, recursive;
};

Term value_of(const Field* field) {
  return field->value;
}

Term tuple_of(const Terms& parts) {
  if (parts.empty()) return datatypes("tt");
  return nest(parts, [](const Term& a, const Term& b) { return tuple({a, b}); });
}

Term component(Term whole, const Fields& fields, const Field& field, std::size_t before) {
  const auto position =
      static_cast<std::size_t>(std::ranges::find(fields, &field) - fields.begin());
  for (std::size_t i = 0; i < before + position; ++i) whole = datatypes("snd")(whole);
  return position + 1 < fields.size() ? datatypes("fst")(whole) : whole;
}

// Reads a field off the constructor's tuple and children.
Term projected(const Parts& parts, const Field& field, const Term& layer) {
  if (field.leading) return field.value;
  if (field.recursive()) return component(layer, parts.recursive, field, parts.has_tuple() ? 1 : 0);
  return component(parts.recursive.empty() ? layer : datatypes("fst")(layer), parts.data, field, 0);
}

Term case_functor(const Group& group, const Case& constructor) {
  const Parts parts(constructor);
  const auto type = [&](const Field* field) {
    return term_with(field->source->shown(), constructor.renaming);
  };
  const auto product = [](const Term& a, const Term& b) { return datatypes("prod")(a, b); };
  const auto pair = [&](const Term& a, const Term& b) { return former(group, "Pair")(a, b); };
  const auto child = [&](const Field* field) {
    return field_functor(group, constructor, field->shape);
  };
  const Term data =
      parts.data.empty() ? datatypes("unit") : nest(each_of(parts.data, type), product);
  Term functor = nest(parts.arrange(former(group, "Const")(data), child), pair);
  const Terms built = constructor.built_indices();
  for (std::size_t i = built.size(); i-- > 0;) {
    functor = former(group, "Sigma")(logic("eq")(built[i], constructor.member->indices[i]),
                                     fun({binder(hole())}, functor));
  }
  for (const Field* const field : Reversed(parts.leading)) {
    functor = former(group, "Sigma")(hole(), fun({binder(field->value, type(field))}, functor));
  }
  return functor;
}

// The balanced sum of the constructors from `begin` to `end`.
Term sum_functor(const Group& group, const Member& member, std::size_t begin, std::size_t end) {
  if (end - begin == 1) return case_functor(group, member.cases[begin]);
  const std::size_t middle = (begin + end) / 2;
  return former(group, "Sum")(sum_functor(group, member, begin, middle),
                              sum_functor(group, member, middle, end));
}

// The whole layer, as a term or a pattern, given the proofs of its indices and what is inside.
Term wrapped(const Case& constructor, const Terms& equations, Term layer) {
  const Terms firsts = terms(each_of(Parts(constructor).leading, value_of), equations);
  for (const Term& first : Reversed(firsts))
    layer = explicitly(name("Specif.existT"))(holes(2), first, layer);
  const std::vector<Case>& cases = constructor.member->cases;
  const auto position = static_cast<std::size_t>(&constructor - cases.data());
  Terms turns;
  for (std::size_t begin = 0, end = cases.size(); end - begin > 1;) {
    const std::size_t middle = (begin + end) / 2;
    turns.push_back(datatypes(position < middle ? "inl" : "inr"));
    (position < middle ? end : begin) = middle;
  }
  for (const Term& turn : Reversed(turns)) layer = turn(layer);
  return layer;
}

Term contents(const Case& constructor) {
  const Parts parts(constructor);
  return tuple_of(parts.arrange(tuple_of(each_of(parts.data, value_of)), value_of));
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
      return wrapped(constructor, equations, contents(constructor));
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

  // A type with one constructor is read by projections, so that its view is always a constructor.
  [[nodiscard]] Row decoded(const Case& constructor, const Term& layer) const {
    const Parts parts(constructor);
    const Terms values = each_of(constructor.fields, [&](const Field& field) {
      return member_.record() ? projected(parts, field, layer) : field.value;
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
    return {{wrapped(constructor, equations, member_.record() ? layer : contents(constructor))},
            view};
  }

  const Group& group_;
  const Member& member_;
  Term family_ = internal("X");
  Terms carriers_;
};

}  // namespace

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
  const Term kind = group.existing() ? kFunctor["functor"] : kContainer["spf"];
  out.local({group.first().spelled("'functor"), group.params(),
             implies({group.sorts()}, kind(group.needs_chain(), group.sorts())),
             group.uniform([&](const Member& member) {
               return sum_functor(group, member, 0, member.cases.size());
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
